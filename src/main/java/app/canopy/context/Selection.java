package app.canopy.context;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows a part of a value. */
final class Selection<T, S extends @Nullable Object> extends Subscription<T> {

    private final SerializableFunction<T, S> selector;
    private final SerializableConsumer<S> onPart;
    private @Nullable Object last;
    private boolean called;
    private boolean retrying;

    Selection(
            Context<T> context, Component owner, SerializableFunction<T, S> selector, SerializableConsumer<S> onPart) {
        super(context, owner);
        this.selector = requireNonNull(selector, "part");
        this.onPart = requireNonNull(onPart, "onPart");
    }

    @Override
    boolean accept(Slot<T> from, T value, Scheduler scheduler) {
        S part;
        try {
            part = selector.apply(value);
        } catch (RuntimeException e) {
            // A row's selector may fail on the very change that makes its parent remove it. Give the parent its turn.
            retrying = !retrying;
            if (retrying) {
                defer(from, scheduler);
                return false;
            }
            throw e;
        }
        retrying = false;
        if (called && Objects.equals(last, part)) {
            return false;
        }
        called = true;
        last = part;
        onPart.accept(part);
        return true;
    }
}
