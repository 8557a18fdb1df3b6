package app.canopy;

import app.canopy.account.management.RecoverAdmin;
import app.canopy.admin.backup.Restore;
import app.canopy.admin.move.MoveToPostgresql;
import app.canopy.platform.StartFailure;
import app.canopy.platform.jobs.Command;
import java.util.List;
import java.util.Map;
import java.util.TreeSet;
import org.springframework.boot.DefaultApplicationArguments;
import org.springframework.boot.SpringApplication;
import org.springframework.boot.WebApplicationType;
import org.springframework.boot.autoconfigure.SpringBootApplication;
import org.springframework.boot.builder.SpringApplicationBuilder;
import org.springframework.boot.context.properties.ConfigurationPropertiesScan;

/** Starts the server, or runs the command that the first plain argument names. */
@SpringBootApplication(proxyBeanMethods = false)
@ConfigurationPropertiesScan
public class Canopy {
    private static final Map<String, Command> COMMANDS = Map.of(
            "recover-admin",
            new RecoverAdmin(),
            "restore",
            new Restore(),
            "move-to-postgresql",
            new MoveToPostgresql());

    private Canopy() {}

    public static void main(String[] args) {
        System.setProperty("org.jooq.no-logo", "true");
        System.setProperty("org.jooq.no-tips", "true");
        // Each open tab holds several of these. A longer push leaves in more frames.
        System.getProperties().putIfAbsent("org.apache.tomcat.websocket.DEFAULT_BUFFER_SIZE", "2048");
        List<String> words = new DefaultApplicationArguments(args).getNonOptionArgs();
        if (words.isEmpty()) {
            SpringApplication.run(Canopy.class, args);
        } else {
            System.exit(runCommand(words, args));
        }
    }

    private static int runCommand(List<String> words, String[] args) {
        Command command = COMMANDS.get(words.getFirst());
        if (command == null) {
            System.err.println("Canopy has no such command. It has: "
                    + String.join(", ", new TreeSet<>(COMMANDS.keySet())) + ". Settings are written as --name=value.");
            return 2;
        }
        try (var settings = new SpringApplicationBuilder(SettingsOnly.class)
                .web(WebApplicationType.NONE)
                .run(args)) {
            System.out.println(command.run(words.subList(1, words.size()), settings.getEnvironment()));
            return 0;
        } catch (StartFailure failure) {
            System.err.println("Nothing was done: " + failure.getMessage());
            return 1;
        }
    }

    /** An application with no beans, which reads the settings from wherever the server would. */
    static final class SettingsOnly {}
}
