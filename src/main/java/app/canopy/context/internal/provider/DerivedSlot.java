package app.canopy.context.internal.provider;

import app.canopy.context.internal.ContextKey;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;

/** A pure function of other contexts. */
public final class DerivedSlot<T> extends ComputedSlot<T> {

    private final SerializableFunction<Needs, T> function;

    public DerivedSlot(
            ContextKey<T> context, Component host, List<ContextKey<?>> needs, SerializableFunction<Needs, T> function) {
        super(context, host, needs);
        this.function = function;
    }

    @Override
    T compute(Needs in) {
        return function.apply(in);
    }

    @Override
    public String kind() {
        return "derived";
    }
}
