package app.canopy.context;

import com.vaadin.flow.component.Component;

/** A plain value that is written from outside. */
final class ValueSlot<T> extends Slot<T> {

    private T value;

    ValueSlot(Context<T> context, Component host, T value) {
        super(context, host);
        this.value = context.checked(value);
    }

    @Override
    T get(Component asker) {
        return value;
    }

    @Override
    T peek() {
        return value;
    }

    @Override
    String kind() {
        return "value";
    }

    void set(T newValue) {
        context.checked(newValue);
        SessionAccess.requireLock(context, host);
        if (!context.same(value, newValue)) {
            value = newValue;
            announce();
        }
    }
}
