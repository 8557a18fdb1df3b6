package app.canopy.context.internal.inspector;

import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.Tracer;
import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.provider.StateSlot;
import com.vaadin.flow.component.Component;
import java.util.ArrayList;
import java.util.List;

/** Shares a session's one tracer among its open inspectors, and steps aside when the last one closes. */
final class Tracers implements Tracer {

    private final List<Tracer> all = new ArrayList<>();

    private Tracers() {}

    static void add(Scheduler scheduler, Tracer tracer) {
        Tracers shared = scheduler.tracer() instanceof Tracers existing ? existing : new Tracers();
        shared.all.add(tracer);
        scheduler.setTracer(shared);
    }

    static void remove(Scheduler scheduler, Tracer tracer) {
        if (scheduler.tracer() instanceof Tracers shared && shared.all.remove(tracer) && shared.all.isEmpty()) {
            scheduler.setTracer(null);
        }
    }

    @Override
    public void changed(Slot<?> slot) {
        all.forEach(tracer -> tracer.changed(slot));
    }

    @Override
    public void ran(Slot<?> slot, Component consumer) {
        all.forEach(tracer -> tracer.ran(slot, consumer));
    }

    @Override
    public <S> void dispatched(StateSlot<S> store, Object action, S before, S after) {
        all.forEach(tracer -> tracer.dispatched(store, action, before, after));
    }

    @Override
    public void settled() {
        all.forEach(Tracer::settled);
    }
}
