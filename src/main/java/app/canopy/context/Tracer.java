package app.canopy.context;

import com.vaadin.flow.component.Component;
import java.io.Serializable;

/** Hears what the engine does, for the inspector. */
interface Tracer extends Serializable {

    void changed(Slot<?> slot);

    void ran(Slot<?> slot, Component consumer);

    <S> void dispatched(StoreSlot<S, ?> store, Object action, S before, S after);

    /** Every consumer has caught up: the next write starts a new change. */
    void settled();
}
