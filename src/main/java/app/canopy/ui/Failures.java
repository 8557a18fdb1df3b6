package app.canopy.ui;

import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.platform.Secrets;
import app.canopy.platform.db.Fault;
import java.util.UUID;
import java.util.stream.Stream;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.NestedExceptionUtils;

/** Turns what went wrong into something to tell the user. A stack trace goes to the log, under a reference. */
public final class Failures {
    private static final Logger LOG = LoggerFactory.getLogger(Failures.class);

    private static final UUID RUN = UUID.randomUUID();

    private Failures() {}

    /** A refusal or a fault of the database gives its reason; anything else is logged and gives its reference. */
    public static Message explain(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            if (cause instanceof Refusal refusal) {
                return refusal.reason();
            }
        }
        return Fault.report(failure).map(Fault::reason).orElseGet(() -> unexpected(failure));
    }

    private static Message unexpected(Throwable failure) {
        Throwable root = NestedExceptionUtils.getMostSpecificCause(failure);
        // The same fault keeps its reference, so that one which recurs gives one toast with a count.
        String fault = RUN
                + root.getClass().getName()
                + Stream.of(root.getStackTrace()).limit(1).toList();
        String reference = Secrets.hash(fault).substring(0, 8);
        LOG.error("Unexpected error, reference {}", reference, failure);
        return Message.of("error.unexpected", reference);
    }
}
