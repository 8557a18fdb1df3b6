package app.canopy.context.internal.provider;

import app.canopy.context.internal.ContextKey;
import com.vaadin.flow.component.Component;
import org.jspecify.annotations.Nullable;

/** Stands in where nothing provides a context. */
public class DefaultSlot<T> extends Slot<T> {

    public DefaultSlot(ContextKey<T> context, Component host) {
        super(context, host);
    }

    @Override
    public T get(Component asker) {
        return context.defaultFor(asker);
    }

    @Override
    @Nullable
    public T peek() {
        return context.isRequired() ? null : get(host);
    }

    @Override
    public String kind() {
        return "default";
    }

    @Override
    public void prepare(Component asker) {
        context.defaultFor(asker);
    }
}
