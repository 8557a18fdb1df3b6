package app.canopy.context;

import java.io.Serializable;
import java.util.function.Consumer;

/** Something that a slot brings up to date after a change. */
abstract class Subscriber implements Serializable {

    /** The position in its {@link Subscribers}, which makes leaving take constant time. */
    int index;

    /** Reads the latest value and passes it on if it differs. Harmless to repeat. */
    abstract void refresh(Scheduler scheduler);

    abstract void forEachSubscription(Consumer<Subscription<?>> action);
}
