package app.canopy.context.internal.provider;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.Tracer;
import com.vaadin.flow.component.Component;
import org.jspecify.annotations.Nullable;

/** The state of one provider of a store, in whose place the inspector can show an earlier one. */
public abstract class StateSlot<S> extends Slot<S> {

    /** Stands in the inspector's log where an action that could not be saved was taken back. */
    private record RolledBack() {}

    private S state;

    /** An earlier state that the inspector shows to consumers. Actions and middleware never see it. */
    private @Nullable S shown;

    protected StateSlot(ContextKey<S> context, Component host, S initial) {
        super(context, host);
        this.state = initial;
    }

    public final S state() {
        return state;
    }

    /** Shows consumers an earlier state, or with null the present one again. */
    public final void show(@Nullable S earlier) {
        shown = earlier;
        announce();
    }

    @Override
    public final S get(Component asker) {
        return peek();
    }

    @Override
    public final S peek() {
        return shown == null ? state : shown;
    }

    @Override
    public final String kind() {
        return "store";
    }

    @Override
    public final void replace(S withoutAction) {
        advance(new RolledBack(), withoutAction);
    }

    /** Takes the state that an action led to. */
    protected final void advance(Object action, S after) {
        Tracer tracer = Scheduler.of(host).tracer();
        if (tracer != null) {
            tracer.dispatched(this, action, state, after);
        }
        if (shown != null || !context.same(state, after)) {
            state = after;
            show(null);
        }
    }
}
