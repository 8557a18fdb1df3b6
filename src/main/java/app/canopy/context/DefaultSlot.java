package app.canopy.context;

import com.vaadin.flow.component.Component;
import org.jspecify.annotations.Nullable;

/** Stands in where nothing provides a context. */
final class DefaultSlot<T> extends Slot<T> {

    DefaultSlot(Context<T> context, Component host) {
        super(context, host);
    }

    @Override
    T get(Component asker) {
        return context.defaultFor(asker);
    }

    @Override
    @Nullable
    T peek() {
        return context.isRequired() ? null : get(host);
    }

    @Override
    String kind() {
        return "default";
    }

    @Override
    void prepare(Component asker) {
        context.defaultFor(asker);
    }
}
