package app.canopy.context.internal.provider;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A pure function of other contexts. */
public class DerivedSlot<T> extends ComputedSlot<T> {

    private final SerializableFunction<Needs, T> function;

    public DerivedSlot(
            ContextKey<T> context, Component host, List<ContextKey<?>> needs, SerializableFunction<Needs, T> function) {
        super(context, host, needs);
        this.function = function;
    }

    @Override
    protected final T compute(Needs in, @Nullable Needs before) {
        return function.apply(in);
    }

    @Override
    public String kind() {
        return "derived";
    }

    /** A pure function can be worked out on any thread, as long as the result is not kept. */
    @Override
    final T getWithoutLock(Map<Slot<?>, Object> known) {
        var values = new ArrayList<>();
        for (Slot<?> source : sources()) {
            if (!known.containsKey(source)) {
                known.put(
                        source,
                        source instanceof ComputedSlot<?> computed && !computed.isSettled()
                                ? computed.getWithoutLock(known)
                                : source.get(host));
            }
            values.add(requireNonNull(known.get(source)));
        }
        return context.checked(function.apply(new Needs(context, needs(), values.toArray())));
    }
}
