package app.canopy.shell.push;

import com.vaadin.flow.component.UIDetachedException;
import com.vaadin.flow.server.communication.PushHandler;
import java.io.IOException;
import java.util.stream.Stream;

/** Tells the failures that only mean that a tab has gone from those that are errors. */
public final class Departures {
    private Departures() {}

    public static boolean explain(Throwable failure) {
        return failure instanceof IOException || failure instanceof UIDetachedException || isLateCleanUp(failure);
    }

    /**
     * When a push meets a closing socket, two threads let go of the connection. One empties its request while the other
     * still reads which tab it was for.
     */
    private static boolean isLateCleanUp(Throwable failure) {
        return Stream.of(failure.getStackTrace())
                        .filter(frame -> frame.getModuleName() == null)
                        .limit(1)
                        .anyMatch(frame -> frame.getClassName().startsWith("org.atmosphere."))
                && Stream.of(failure.getStackTrace())
                        .anyMatch(frame -> frame.getClassName().equals(PushHandler.class.getName())
                                && frame.getMethodName().equals("connectionLost"));
    }
}
