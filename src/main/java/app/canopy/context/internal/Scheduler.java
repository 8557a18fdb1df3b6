package app.canopy.context.internal;

import app.canopy.context.internal.consumer.Guard;
import app.canopy.context.internal.consumer.Subscriber;
import app.canopy.context.internal.consumer.Subscription;
import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.impl.Transaction;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Decides when consumers run. There is one per Vaadin session, guarded by the session's lock. It is not per thread,
 * because Vaadin may run another session's access tasks in the middle of a consumer.
 *
 * <p>A write only queues its slot. The queue is drained by whoever is outermost, so consumers never nest inside one
 * another's writes and each reads the latest value when its turn comes. {@linkplain Guard Guards} go first.
 *
 * <p>Consumers run outside any signal transaction: a context's write is never rolled back with one, and Vaadin refuses
 * local signals inside it.
 */
public final class Scheduler implements Serializable {

    public static final int MAX_PASSES = 100;

    private final ArrayDeque<Slot<?>> queue = new ArrayDeque<>();
    private final List<Guard> guards = new ArrayList<>(0);
    private int batches;
    private boolean draining;
    private @Nullable Tracer tracer;
    private transient @Nullable Subscription<?> caller;
    private transient @Nullable ContextKey<?> endless;
    private transient @Nullable Runnable whenIdle;
    private transient @Nullable Runnable beforeAttach;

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

    public static IllegalStateException endlessLoop(ContextKey<?> written) {
        return new IllegalStateException("Stopped an endless loop of writes to " + written + " after " + MAX_PASSES
                + " rounds. A consumer changes the value each time it is told of a change, directly "
                + "or through another context. Write only when needed, or compute the value with Provider.derived.");
    }

    /** Null unless an inspector is open in one of the tabs. */
    public @Nullable Tracer tracer() {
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

    /** The subscription whose callback is running. */
    public @Nullable Subscription<?> caller() {
        return caller;
    }

    public void setCaller(@Nullable Subscription<?> caller) {
        this.caller = caller;
    }

    /** Sets what brings slots up to date before something that is being attached reads them. */
    public void setBeforeAttach(@Nullable Runnable check) {
        beforeAttach = check;
    }

    public void beforeAttach() {
        if (beforeAttach != null) {
            beforeAttach.run();
        }
    }

    /** Runs a task when no batch is open and no consumer is running. The caller drains the queue. */
    public void whenIdle(Runnable task) {
        Runnable earlier = whenIdle;
        whenIdle = earlier == null
                ? task
                : () -> {
                    earlier.run();
                    task.run();
                };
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
        if (!slot.guards.isEmpty()) {
            slot.guards.forEachSubscription(guarding -> guarding.guard().enqueueIn(guards));
        }
    }

    /** Brings one consumer up to date, ahead of the queue. What it writes is delivered after it returns. */
    public void runNow(Subscriber subscriber) {
        if (Transaction.inExplicitTransaction()) {
            Signal.runWithoutTransaction(() -> runNow(subscriber));
            return;
        }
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
        if (draining || batches > 0 || (queue.isEmpty() && whenIdle == null)) {
            return;
        }
        if (Transaction.inExplicitTransaction()) {
            Signal.runWithoutTransaction(this::drain);
            return;
        }
        try {
            runIdleTask();
        } finally {
            deliver();
        }
        runIdleTask();
    }

    /** Runs the waiting guards, outermost first, and then those that their writes woke. */
    public void runGuards() {
        for (int round = 0; !guards.isEmpty(); round++) {
            var due = new ArrayList<>(guards);
            guards.clear();
            due.forEach(Guard::dequeue);
            if (round == MAX_PASSES) {
                endless = due.getFirst().context();
                return;
            }
            due.sort(Comparator.comparingInt(Guard::depth));
            for (Guard guard : due) {
                if (!guards.isEmpty()) {
                    guard.refreshWokenAbove(this);
                }
                guard.refresh(this);
            }
        }
    }

    private void runIdleTask() {
        Runnable task = whenIdle;
        whenIdle = null;
        if (task != null) {
            task.run();
        }
    }

    private void deliver() {
        draining = true;
        endless = null;
        var thisDrain = new Object();
        try {
            while (!queue.isEmpty()) {
                runGuards();
                Slot<?> slot = queue.remove();
                slot.queued = false;
                if (slot.countPass(thisDrain) <= MAX_PASSES) {
                    slot.notifySubscribers(this);
                } else if (endless == null) {
                    endless = slot.context;
                }
            }
        } finally {
            draining = false;
            if (tracer != null) {
                tracer.settled();
            }
        }
        if (endless != null) {
            throw endlessLoop(endless);
        }
    }
}
