package app.canopy.context.internal.provider;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.SessionAccess;
import com.vaadin.flow.component.Component;

/** A plain value that is written from outside. */
public final class ValueSlot<T> extends Slot<T> {

    private T value;

    public ValueSlot(ContextKey<T> context, Component host, T value) {
        super(context, host);
        this.value = context.checked(value);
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
        return "value";
    }

    public void set(T newValue) {
        context.checked(newValue);
        SessionAccess.requireLock(context, host);
        if (!context.same(value, newValue)) {
            value = newValue;
            announce();
        }
    }
}
