package app.canopy.context.internal;

import app.canopy.context.internal.consumer.Subscriber;
import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import java.io.Serializable;
import java.util.ArrayDeque;
import org.jspecify.annotations.Nullable;

/**
 * Decides when consumers run. There is one per Vaadin session, guarded by the session's lock. It is not per thread,
 * because Vaadin may run another session's access tasks in the middle of a consumer.
 *
 * <p>A write only queues its slot. The queue is drained by whoever is outermost, so consumers never nest inside one
 * another's writes and each reads the latest value when its turn comes.
 */
public final class Scheduler implements Serializable {

    static final int MAX_PASSES = 100;

    private final ArrayDeque<Slot<?>> queue = new ArrayDeque<>();
    private int batches;
    private boolean draining;
    private @Nullable Tracer tracer;

    /** A component that is in no UI yet belongs to whoever is building it. */
    public static Scheduler of(Component component) {
        UI ui = Tree.ui(component);
        return ui == null ? current() : of(ui.getSession(), ui);
    }

    public static Scheduler current() {
        return of(VaadinSession.getCurrent(), UI.getCurrent());
    }

    private static Scheduler of(@Nullable VaadinSession session, @Nullable UI ui) {
        if (session != null && !session.hasLock()) {
            return new Scheduler();
        }
        if (session != null) {
            Scheduler scheduler = session.getAttribute(Scheduler.class);
            if (scheduler == null) {
                scheduler = new Scheduler();
                session.setAttribute(Scheduler.class, scheduler);
            }
            return scheduler;
        }
        if (ui == null) {
            return new Scheduler();
        }
        if (ComponentUtil.getData(ui, Scheduler.class) == null) {
            ComponentUtil.setData(ui, Scheduler.class, new Scheduler());
        }
        return ComponentUtil.getData(ui, Scheduler.class);
    }

    /** Null unless an inspector is open in one of the tabs. */
    @Nullable
    public Tracer tracer() {
        return tracer;
    }

    public void setTracer(@Nullable Tracer tracer) {
        this.tracer = tracer;
    }

    public boolean isDraining() {
        return draining;
    }

    public boolean isBatching() {
        return batches > 0;
    }

    public void batch(Runnable writes) {
        batches++;
        try {
            writes.run();
        } finally {
            batches--;
            drain();
        }
    }

    public void enqueue(Slot<?> slot) {
        if (!slot.queued) {
            slot.queued = true;
            queue.add(slot);
        }
    }

    /** Brings one consumer up to date, ahead of the queue. What it writes is delivered after it returns. */
    public void runNow(Subscriber subscriber) {
        boolean outer = draining;
        draining = true;
        try {
            subscriber.refresh(this);
        } finally {
            draining = outer;
        }
        drain();
    }

    public void drain() {
        if (draining || batches > 0 || queue.isEmpty()) {
            return;
        }
        draining = true;
        var thisDrain = new Object();
        Slot<?> endless = null;
        try {
            for (Slot<?> slot = queue.poll(); slot != null; slot = queue.poll()) {
                slot.queued = false;
                if (slot.countPass(thisDrain) <= MAX_PASSES) {
                    slot.notifySubscribers(this);
                } else if (endless == null) {
                    endless = slot;
                }
            }
        } finally {
            draining = false;
            if (tracer != null) {
                tracer.settled();
            }
        }
        if (endless != null) {
            throw new IllegalStateException(
                    "Stopped an endless loop of writes to " + endless.context + " after "
                            + MAX_PASSES
                            + " rounds. A consumer changes the value each time it is told of a change, directly "
                            + "or through another context. Write only when needed, or compute the value with Provider.derived.");
        }
    }
}
