package app.canopy.context.internal.provider;

import app.canopy.context.internal.SessionAccess;
import com.vaadin.flow.component.Component;
import java.util.List;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import org.jspecify.annotations.Nullable;

/**
 * The life of one lazy value. It is closed once its provider has given it up and every lazy value made from it has been
 * closed, which gives the reverse order of need however and whenever they leave.
 */
final class Lease {

    private final Object value;
    private final Component host;
    private final @Nullable Executor closer;
    private List<Lease> needs = List.of();
    private int users;
    private boolean givenUp;

    /** With no {@code closer}, the value is closed under the session's lock. */
    Lease(Object value, Component host, @Nullable Executor closer) {
        this.value = value;
        this.host = host;
        this.closer = closer;
    }

    /** Keeps these open, in place of those that it kept open so far. */
    void use(List<Lease> used) {
        List<Lease> before = needs;
        needs = used;
        used.forEach(lease -> lease.users++);
        for (Lease lease : before) {
            lease.users--;
            lease.closeIfUnused();
        }
    }

    void giveUp() {
        givenUp = true;
        closeIfUnused();
    }

    private void closeIfUnused() {
        if (!givenUp || users > 0) {
            return;
        }
        givenUp = false;
        if (closer == null || !(value instanceof AutoCloseable)) {
            closed(close());
            return;
        }
        var session = new SessionAccess(host);
        try {
            if (value instanceof ExecutorService workers) {
                workers.shutdown();
            }
            closer.execute(() -> {
                Exception error = close();
                session.later(() -> closed(error));
            });
        } catch (RuntimeException refused) {
            closed(close());
        }
    }

    private @Nullable Exception close() {
        try {
            if (value instanceof AutoCloseable resource) {
                resource.close();
            }
            return null;
        } catch (Exception e) {
            return e;
        }
    }

    private void closed(@Nullable Exception error) {
        if (error != null) {
            SessionAccess.report(host, error);
        }
        use(List.of());
    }
}
