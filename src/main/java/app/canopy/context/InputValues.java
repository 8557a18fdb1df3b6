package app.canopy.context;

import java.util.List;

/** What a computed provider's needs held at one moment. */
record InputValues(Context<?> provided, List<Context<?>> needs, List<Object> values) implements Provider.Inputs {

    @Override
    @SuppressWarnings("unchecked")
    public <V> V get(Context<V> context) {
        int index = needs.indexOf(context);
        if (index < 0) {
            throw new IllegalArgumentException("The provider of " + provided + " reads " + context
                    + " without naming it, so it would miss its changes. Add it to the provider's last arguments.");
        }
        return (V) values.get(index);
    }

    boolean sameAs(InputValues other) {
        return needs.stream().allMatch(need -> sameValue(need, other));
    }

    private <V> boolean sameValue(Context<V> need, InputValues other) {
        return need.same(other.get(need), get(need));
    }
}
