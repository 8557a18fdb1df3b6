package app.canopy.platform;

import java.net.BindException;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.SpringBootExceptionReporter;
import org.springframework.boot.web.server.PortInUseException;
import org.springframework.core.Ordered;
import org.springframework.core.annotation.Order;

/** Replaces the stack trace of a failed start with one sentence, for the failures that are not Canopy's fault. */
@Order(Ordered.HIGHEST_PRECEDENCE)
final class StartFailureReporter implements SpringBootExceptionReporter {

    @Override
    public boolean reportException(Throwable failure) {
        String deepest = null;
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = explain(cause);
            deepest = message == null || (deepest != null && cause instanceof BindException) ? deepest : message;
        }
        if (deepest != null) {
            System.err.println("Canopy cannot start: " + deepest);
        }
        return deepest != null;
    }

    private static @Nullable String explain(Throwable cause) {
        return switch (cause) {
            case StartFailure known -> known.getMessage();
            case org.springframework.boot.context.properties.bind.BindException unreadable
            when unreadable.getProperty() != null ->
                "the setting " + unreadable.getName()
                        + " has a value that cannot be read. Write numbers plainly, and spans of time like 30m, 12h or 90d.";
            case org.flywaydb.core.api.exception.FlywayValidateException altered ->
                "the database was not made by a released version of Canopy. Restore a backup, or choose another with --canopy.data-dir=<folder>.";
            case PortInUseException busy ->
                "port " + busy.getPort() + " is in use. Stop the program that has it, or choose another with"
                        + " --server.port=<number>.";
            case BindException refused ->
                "it cannot listen where it was told to (" + refused.getMessage()
                        + "). Check server.address and server.port.";
            default -> null;
        };
    }
}
