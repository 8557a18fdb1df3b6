package app.canopy.context;

import app.canopy.context.internal.provider.Needs;

/** A provider's needs, as its recipe sees them. */
record InputValues(Needs needs) implements Provider.Inputs {

    @Override
    public <V> V get(Context<V> context) {
        return needs.get(context.key());
    }
}
