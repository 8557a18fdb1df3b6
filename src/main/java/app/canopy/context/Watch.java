package app.canopy.context;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import org.jspecify.annotations.Nullable;

/** Follows a whole value. */
final class Watch<T> extends Subscription<T> {

    private final SerializableConsumer<T> onValue;
    private @Nullable T last;

    Watch(Context<T> context, Component owner, SerializableConsumer<T> onValue) {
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
