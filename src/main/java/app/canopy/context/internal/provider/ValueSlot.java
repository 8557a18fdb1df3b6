package app.canopy.context.internal.provider;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.Stored;
import com.vaadin.flow.component.Component;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;

/** A plain value, which its host can change and, if it is writable, its consumers too. */
public final class ValueSlot<T> extends Slot<T> {

    private final boolean writable;
    private transient T value;

    public ValueSlot(ContextKey<T> context, Component host, T value) {
        this(context, host, value, false);
    }

    public ValueSlot(ContextKey<T> context, Component host, T value, boolean writable) {
        super(context, host);
        this.value = context.checked(value);
        this.writable = writable;
    }

    @Override
    public T get(Component asker) {
        return value;
    }

    @Override
    public T peek() {
        return value;
    }

    @Override
    public String kind() {
        return writable ? "state" : "value";
    }

    @Override
    public boolean isWritable() {
        return writable;
    }

    @Override
    public boolean takesUnsavedChanges() {
        return writable;
    }

    public void set(T newValue) {
        context.checked(newValue);
        SessionAccess.requireLock(context, host);
        writes.note(value, old -> newValue);
        replace(newValue);
    }

    @Override
    public void replace(T newValue) {
        if (!context.same(value, newValue)) {
            value = newValue;
            announce();
        }
    }

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        Stored.writeOrFail(out, value);
    }

    @Serial
    @SuppressWarnings({"unchecked", "NullAway"}) // What was written is not null.
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        value = (T) Stored.read(in);
    }
}
