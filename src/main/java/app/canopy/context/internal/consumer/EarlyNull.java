package app.canopy.context.internal.consumer;

import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.impl.TransientListener;
import com.vaadin.flow.signals.impl.UsageTracker;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a binding's trial run from logging the null of a required context that has no value yet.
 *
 * <p>Vaadin tries a binding once when it is made, has no way to skip that run, and hands what it throws to the thread's
 * handler of uncaught exceptions. A text field throws on null. So this stands in for that handler from the read until
 * Vaadin stops listening, which it does right after the trial. The binding runs again once there is a value.
 */
final class EarlyNull implements UsageTracker.Usage, Registration, Thread.UncaughtExceptionHandler {

    private transient @Nullable Thread thread;
    private transient Thread.@Nullable UncaughtExceptionHandler replaced;

    private EarlyNull() {}

    static void excuse() {
        Thread thread = Thread.currentThread();
        if (!UsageTracker.isActive() || thread.getUncaughtExceptionHandler() instanceof EarlyNull) {
            return;
        }
        var excuse = new EarlyNull();
        excuse.thread = thread;
        excuse.replaced = thread.getUncaughtExceptionHandler();
        thread.setUncaughtExceptionHandler(excuse);
        UsageTracker.registerUsage(excuse);
        excuse.endWithTheRequest();
    }

    @Override
    public void uncaughtException(Thread failed, Throwable error) {
        if (!(error instanceof NullPointerException) && replaced != null) {
            replaced.uncaughtException(failed, error);
        }
    }

    @Override
    public boolean hasChanges() {
        return false;
    }

    @Override
    public Registration onNextChange(TransientListener listener) {
        return this;
    }

    @Override
    public void remove() {
        if (thread != null && equals(thread.getUncaughtExceptionHandler())) {
            thread.setUncaughtExceptionHandler(replaced);
        }
        thread = null;
    }

    /** A binding on an attached component is no trial, and goes on listening. */
    @SuppressWarnings("FutureReturnValueIgnored") // It cannot fail.
    private void endWithTheRequest() {
        VaadinSession session = VaadinSession.getCurrent();
        if (session != null && session.hasLock()) {
            session.access(this::remove);
        }
    }
}
