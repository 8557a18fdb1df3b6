package app.canopy.context.internal.consumer;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.provider.Slot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import org.jspecify.annotations.Nullable;

/** Follows a whole value. */
public final class Watch<T> extends Subscription<T> {

    private final SerializableConsumer<T> onValue;
    private @Nullable T last;

    public Watch(ContextKey<T> context, Component owner, SerializableConsumer<T> onValue) {
        super(context, owner);
        this.onValue = requireNonNull(onValue, "onValue");
    }

    @Override
    boolean accept(Slot<T> from, T value, Scheduler scheduler) {
        if (last != null && from.same(last, value)) {
            return false;
        }
        last = value;
        onValue.accept(value);
        return true;
    }
}
