package app.canopy.platform.jobs;

import java.util.List;
import org.springframework.core.env.Environment;

/** Something that an operator runs in place of the server, as {@code java -jar canopy.jar <name> <arguments>}. */
public interface Command {
    /** Returns what to print. A {@code StartFailure} is printed as the reason why it did nothing. */
    String run(List<String> arguments, Environment environment);
}
