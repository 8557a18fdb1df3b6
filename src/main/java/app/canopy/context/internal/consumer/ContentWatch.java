package app.canopy.context.internal.consumer;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.provider.Slot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import org.jspecify.annotations.Nullable;

/** Follows a value that something on the page is made from, which must go when the value does. */
public final class ContentWatch<T> extends Watch<T> {

    private final SerializableConsumer<RuntimeException> onLoss;
    private transient @Nullable RuntimeException lostTo;

    ContentWatch(
            ContextKey<T> context,
            Component owner,
            SerializableConsumer<T> onValue,
            SerializableConsumer<RuntimeException> onLoss) {
        super(context, owner, onValue);
        this.onLoss = onLoss;
    }

    /** Starts one whose callbacks replace the children of {@code owner}. */
    public static <T> void guarding(
            ContextKey<T> context,
            Component owner,
            SerializableConsumer<T> onValue,
            SerializableConsumer<RuntimeException> onLoss) {
        var watch = new ContentWatch<>(context, owner, onValue, onLoss);
        watch.start();
        watch.becomeGuard();
    }

    @Override
    boolean accept(Slot<T> from, T value, Scheduler scheduler) {
        lostTo = null;
        return super.accept(from, value, scheduler);
    }

    @Override
    void lose(RuntimeException cause) {
        if (!cause.equals(lostTo)) {
            lostTo = cause;
            forgetLast();
            onLoss.accept(cause);
        }
    }
}
