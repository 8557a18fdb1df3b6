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
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            String message = explain(cause);
            if (message != null) {
                System.err.println("Canopy cannot start: " + message);
                return true;
            }
        }
        return false;
    }

    private static @Nullable String explain(Throwable cause) {
        return switch (cause) {
            case StartFailure known -> known.getMessage();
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
