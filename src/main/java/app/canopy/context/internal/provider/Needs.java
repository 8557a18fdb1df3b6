package app.canopy.context.internal.provider;

import app.canopy.context.internal.ContextKey;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** What a computed provider's needs held at one moment. */
public final class Needs implements Serializable {

    private final ContextKey<?> provided;
    private final List<ContextKey<?>> keys;
    private final List<Object> values;

    /** Recipes mostly read in the order of their list, which this makes linear. Any value is safe, on any thread. */
    private transient int next;

    Needs(ContextKey<?> provided, List<ContextKey<?>> keys, Object[] values) {
        this.provided = provided;
        this.keys = keys;
        this.values = Arrays.asList(values);
    }

    @SuppressWarnings("unchecked")
    public <V> V get(ContextKey<V> context) {
        int guess = next;
        int index = guess < keys.size() && keys.get(guess).equals(context) ? guess : keys.indexOf(context);
        if (index < 0) {
            throw new IllegalArgumentException("The provider of " + provided + " reads " + context
                    + " without naming it, so it would miss its changes. Add it to the provider's last arguments.");
        }
        next = index + 1;
        return (V) values.get(index);
    }

    public List<Object> values() {
        return values;
    }

    /** The needs whose values differ from those in {@code earlier}. */
    public List<ContextKey<?>> changedSince(Needs earlier) {
        return IntStream.range(0, keys.size())
                .filter(index -> !earlier.holds(index, values.get(index)))
                .<ContextKey<?>>mapToObj(keys::get)
                .toList();
    }

    @SuppressWarnings("unchecked")
    boolean holds(int index, Object value) {
        return ((ContextKey<Object>) keys.get(index)).same(values.get(index), value);
    }
}
