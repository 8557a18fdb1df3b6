package app.canopy.context.internal.consumer;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.Stored;
import app.canopy.context.internal.provider.Slot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import org.jspecify.annotations.Nullable;

/** Follows a whole value. */
public class Watch<T> extends Subscription<T> {

    private final SerializableConsumer<T> onValue;
    private transient @Nullable T last;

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
        call(onValue, value, scheduler);
        return true;
    }

    /** Makes the next value count as a change, whatever it is. */
    final void forgetLast() {
        last = null;
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        Stored.write(out, last);
    }

    @Serial
    @SuppressWarnings("unchecked")
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        last = (T) Stored.read(in);
    }
}
