package app.canopy.context.internal.provider;

import app.canopy.context.internal.ContextKey;
import java.io.Serializable;
import java.util.List;

/** What a computed provider's needs held at one moment. */
public record Needs(ContextKey<?> provided, List<ContextKey<?>> needs, List<Object> values) implements Serializable {

    @SuppressWarnings("unchecked")
    public <V> V get(ContextKey<V> context) {
        int index = needs.indexOf(context);
        if (index < 0) {
            throw new IllegalArgumentException("The provider of " + provided + " reads " + context
                    + " without naming it, so it would miss its changes. Add it to the provider's last arguments.");
        }
        return (V) values.get(index);
    }

    boolean sameAs(Needs other) {
        return needs.stream().allMatch(need -> sameValue(need, other));
    }

    private <V> boolean sameValue(ContextKey<V> need, Needs other) {
        return need.same(other.get(need), get(need));
    }
}
