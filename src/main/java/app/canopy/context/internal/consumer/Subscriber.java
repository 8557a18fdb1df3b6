package app.canopy.context.internal.consumer;

import app.canopy.context.internal.Scheduler;
import java.io.Serializable;
import java.util.function.Consumer;

/** Something that a slot brings up to date after a change. */
public abstract class Subscriber implements Serializable {

    /** The position in its {@link Subscribers}, which makes leaving take constant time. */
    int index;

    /** Reads the latest value and passes it on if it differs. Harmless to repeat. */
    public abstract void refresh(Scheduler scheduler);

    abstract void forEachSubscription(Consumer<Subscription<?>> action);
}
