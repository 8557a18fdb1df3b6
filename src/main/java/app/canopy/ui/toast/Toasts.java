package app.canopy.ui.toast;

import app.canopy.context.Provider;
import app.canopy.context.Store;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;

/** The toast context. */
public final class Toasts {

    static final Store<ToastQueue, ToastQueue.Event> STORE = Store.of("toasts", ToastQueue.EMPTY, ToastQueue::after);

    private Toasts() {}

    public static Provider provider() {
        return STORE.provider();
    }

    public static void raise(Component from, Toast toast) {
        raiserFor(from).accept(toast);
    }

    /** For a toast that comes later, when {@code from} may have left the page. */
    public static SerializableConsumer<Toast> raiserFor(Component from) {
        var toasts = STORE.dispatcher().read(from);
        return toast -> toasts.dispatch(new ToastQueue.Raised(toast));
    }

    /** Takes away the toasts that are {@link Toast#about} a subject, shown or waiting. */
    public static SerializableConsumer<String> withdrawerFor(Component from) {
        var toasts = STORE.dispatcher().read(from);
        return subject -> toasts.dispatch(new ToastQueue.Withdrawn(subject));
    }

    /** One toast stands for all that were merged into it, so each of their actions runs. */
    static void act(Component from, ToastQueue.Entry entry) {
        STORE.dispatch(from, new ToastQueue.Dismissed(entry.id()));
        entry.merged()
                .forEach(
                        toast -> toast.action().ifPresent(action -> action.run().run()));
    }
}
