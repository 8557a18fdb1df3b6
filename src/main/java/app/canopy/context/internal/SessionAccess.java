package app.canopy.context.internal;

import app.canopy.context.Context;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.FutureAccess;
import com.vaadin.flow.server.VaadinService;
import com.vaadin.flow.server.VaadinSession;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.locks.ReentrantLock;
import org.jspecify.annotations.Nullable;

/** Gets work onto a component's session from any thread. Create it under the session's lock. */
public final class SessionAccess {

    private static final System.Logger LOG = System.getLogger(Context.class.getName());

    private final Component host;
    private final @Nullable VaadinSession session;

    public SessionAccess(Component host) {
        this.host = host;
        this.session = sessionOf(host);
    }

    /** A component that is in no session belongs to whoever has it. */
    public static boolean mayChange(Component host) {
        VaadinSession session = Tree.session(host);
        return session == null || session.hasLock();
    }

    public static void requireLock(ContextKey<?> written, Component host) {
        if (!mayChange(host)) {
            throw lockRefusal("write", written);
        }
    }

    public static IllegalStateException lockRefusal(String verb, ContextKey<?> context) {
        return new IllegalStateException("Cannot " + verb + " " + context + " on thread \""
                + Thread.currentThread().getName() + "\", which does not hold the Vaadin session's lock. "
                + "From another thread, do it inside ui.access(() -> ...).");
    }

    public static void report(Component where, Throwable error) {
        VaadinSession session = sessionOf(where);
        if (session == null || !session.hasLock()) {
            LOG.log(System.Logger.Level.ERROR, "A context callback failed outside a Vaadin session", error);
        } else {
            session.getErrorHandler()
                    .error(Tree.ui(where) == null ? new ErrorEvent(error) : new ErrorEvent(error, Tree.node(where)));
        }
    }

    /** A component that is in no UI yet belongs to the session that is building it. */
    private static @Nullable VaadinSession sessionOf(Component component) {
        UI ui = Tree.ui(component);
        return ui == null ? VaadinSession.getCurrent() : ui.getSession();
    }

    /** Whether this thread may change the session. */
    public boolean isLocked() {
        return session == null || session.hasLock();
    }

    /** Runs the work at once if this thread holds the lock, else as soon as the lock is free. */
    public void soon(Runnable work) {
        if (session != null && session.hasLock()) {
            runWithUi(work);
        } else {
            later(work);
        }
    }

    /** Runs the work when the lock's present holder is done, before its response is written. */
    @SuppressWarnings("FutureReturnValueIgnored") // Failures go to the error handler.
    public void later(Runnable work) {
        if (session == null) {
            runGuarded(work);
            return;
        }
        // Vaadin leaves the queue unattended if the thread is interrupted, as a loader may leave its own.
        boolean interrupted = Thread.interrupted();
        session.access(() -> runWithUi(work));
        if (interrupted) {
            Thread.currentThread().interrupt();
        }
    }

    /** Like {@link #later}, but spares the calling thread, on which Vaadin runs the work if the session is idle. */
    public void inBackground(Runnable work) {
        if (session == null || !(session.getLockInstance() instanceof ReentrantLock lock)) {
            later(work);
            return;
        }
        session.getPendingAccessQueue().add(new FutureAccess(session, () -> runWithUi(work)));
        // Whoever holds the lock looks at the queue again after letting go.
        if (!lock.isLocked()) {
            VaadinService service = session.getService();
            try {
                service.getExecutor().execute(() -> service.ensureAccessQueuePurged(session));
            } catch (RejectedExecutionException busy) {
                service.ensureAccessQueuePurged(session);
            }
        }
    }

    /** A session that is being deserialized has no lock yet, so the work waits in its queue for the first request. */
    public void onceRestored(Runnable work) {
        if (session != null && Tree.ui(host) != null) {
            session.getPendingAccessQueue().add(new FutureAccess(session, () -> runWithUi(work)));
        }
    }

    private void runWithUi(Runnable work) {
        UI ui = Tree.ui(host);
        if (ui == null || ui.getSession() == null || ui.equals(UI.getCurrent())) {
            runGuarded(work);
        } else {
            ui.accessSynchronously(() -> runGuarded(work));
        }
    }

    private void runGuarded(Runnable work) {
        try {
            work.run();
        } catch (RuntimeException e) {
            report(host, e);
        }
    }
}
