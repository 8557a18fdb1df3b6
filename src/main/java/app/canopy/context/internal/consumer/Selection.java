package app.canopy.context.internal.consumer;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.Stored;
import app.canopy.context.internal.provider.Slot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Follows a part of a value. */
public final class Selection<T, S extends @Nullable Object> extends Subscription<T> {

    private final SerializableFunction<T, S> selector;
    private final SerializableConsumer<S> onPart;
    private transient @Nullable Object last;
    private boolean called;
    private transient @Nullable T failedOn;
    private transient boolean reported;

    public Selection(
            ContextKey<T> context,
            Component owner,
            SerializableFunction<T, S> selector,
            SerializableConsumer<S> onPart) {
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
            return failed(e, from, value, scheduler);
        }
        failedOn = null;
        if (called && Objects.equals(last, part)) {
            return false;
        }
        called = true;
        last = part;
        call(onPart, part, scheduler);
        return true;
    }

    /** A row's selector may fail on the very change that makes its parent remove it, so the parent gets its turn first. */
    @SuppressWarnings("ReferenceEquality")
    private boolean failed(RuntimeException error, Slot<T> from, T value, Scheduler scheduler) {
        if (failedOn != value) {
            failedOn = value;
            reported = false;
            defer(from, scheduler);
        } else if (!reported) {
            reported = true;
            throw error;
        }
        return false;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeBoolean(Stored.isPossible(last));
        Stored.write(out, last);
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        called &= in.readBoolean();
        last = Stored.read(in);
    }
}
