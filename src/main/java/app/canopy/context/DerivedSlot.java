package app.canopy.context;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;

/** A pure function of other contexts. */
final class DerivedSlot<T> extends ComputedSlot<T> {

    private final SerializableFunction<Provider.Inputs, T> function;

    DerivedSlot(
            Context<T> context,
            Component host,
            List<Context<?>> needs,
            SerializableFunction<Provider.Inputs, T> function) {
        super(context, host, needs);
        this.function = function;
    }

    @Override
    T compute(Provider.Inputs in) {
        return function.apply(in);
    }

    @Override
    String kind() {
        return "derived";
    }
}
