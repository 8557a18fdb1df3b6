package app.canopy.context.internal;

import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.provider.StateSlot;
import com.vaadin.flow.component.Component;
import java.io.Serializable;

/** Hears what the engine does, for the inspector. */
public interface Tracer extends Serializable {

    void changed(Slot<?> slot);

    void ran(Slot<?> slot, Component consumer);

    <S> void dispatched(StateSlot<S> store, Object action, S before, S after);

    /** Every consumer has caught up: the next write starts a new change. */
    void settled();
}
