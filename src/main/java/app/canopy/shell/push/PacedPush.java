package app.canopy.shell.push;

import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.communication.AtmospherePushConnection;
import com.vaadin.flow.server.communication.PushConnection;
import com.vaadin.flow.server.communication.PushConnectionFactory;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import org.atmosphere.cpr.AtmosphereResource;
import org.atmosphere.cpr.AtmosphereResourceEvent;
import org.atmosphere.cpr.AtmosphereResourceEventListenerAdapter;
import org.jspecify.annotations.Nullable;

/**
 * Pushes no faster than the browser reads. Atmosphere would queue without limit, and search that queue for each new
 * message on the one thread that serves every tab. Changes that wait in the page's tree merge instead.
 */
final class PacedPush extends AtmospherePushConnection {

    private static final int MAX_UNWRITTEN = 4;

    /** The tree holds on to rows that came and went, until the browser has been told. */
    private static final int MAX_WAITING_NODES = 20_000;

    /** Vaadin finds it through {@code META-INF/services}. */
    public static final class Factory implements PushConnectionFactory {
        @Override
        public PushConnection apply(UI ui) {
            return new PacedPush(ui);
        }
    }

    /** Null with long polling, where the browser asks for each message. */
    private transient @Nullable Backlog backlog;

    private boolean wasConnected;

    private PacedPush(UI ui) {
        super(ui);
    }

    @Override
    public void connect(AtmosphereResource resource) {
        boolean socket = resource.transport() == AtmosphereResource.TRANSPORT.WEBSOCKET;
        backlog = socket ? new Backlog(getUI().getSession()) : null;
        if (backlog != null) {
            resource.addEventListener(backlog);
        }
        super.connect(resource);
        if (socket && wasConnected) {
            // Messages are numbered, so this one tells the browser if any were lost with the old connection.
            push(true);
        }
        wasConnected = true;
    }

    @Override
    public void push(boolean async) {
        boolean held = async && isConnected() && backlog != null && backlog.holdsBack();
        if (!held) {
            super.push(async);
        }
        if (held || !isConnected()) {
            closeIfFarBehind(getUI());
        }
    }

    @Override
    protected void sendMessage(String message) {
        if (backlog != null) {
            backlog.unwritten.incrementAndGet();
        }
        super.sendMessage(message);
    }

    /** The page reloads if its browser ever comes back. Vaadin would wait for a request to let go of it. */
    private static void closeIfFarBehind(UI ui) {
        if (!ui.isClosing()
                && ui.getInternals().getStateTree().collectDirtyNodes().size() > MAX_WAITING_NODES) {
            VaadinSession session = ui.getSession();
            later(session, () -> {
                if (ui.getSession() != null) {
                    ui.accessSynchronously(() -> {
                        ui.close();
                        session.removeUI(ui);
                    });
                }
            });
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Failures go to the error handler.
    private static void later(VaadinSession session, Command work) {
        session.getService().getExecutor().execute(() -> session.access(work));
    }

    /** Counts the messages that one socket has not taken yet. */
    private static final class Backlog extends AtmosphereResourceEventListenerAdapter {
        private final AtomicInteger unwritten = new AtomicInteger();
        private final AtomicBoolean waiting = new AtomicBoolean();
        private final VaadinSession session;

        Backlog(VaadinSession session) {
            this.session = session;
        }

        /** Says that it waits before it counts, so that the last write cannot slip between the two. */
        boolean holdsBack() {
            waiting.set(true);
            if (unwritten.get() >= MAX_UNWRITTEN) {
                return true;
            }
            waiting.set(false);
            return false;
        }

        @Override
        public void onBroadcast(AtmosphereResourceEvent written) {
            if (unwritten.updateAndGet(count -> Math.max(0, count - 1)) == 0 && waiting.getAndSet(false)) {
                // Unlocking a session pushes what has changed.
                later(session, () -> {});
            }
        }
    }
}
