package app.canopy.context.internal.consumer;

import static java.util.Objects.requireNonNull;

import app.canopy.context.MissingContextException;
import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.Tracer;
import app.canopy.context.internal.provider.DefaultSlot;
import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.tree.AttachHook;
import app.canopy.context.internal.tree.Lookup;
import app.canopy.context.internal.tree.Scope;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.shared.Registration;
import java.util.Objects;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A consumer's tie to its nearest provider. The owner holds it for life; the provider holds it only while the owner is
 * attached.
 */
public abstract class Subscription<T> extends Subscriber implements Command, Registration {

    final ContextKey<T> context;
    public final Component owner;

    private @Nullable Registration listening;
    private @Nullable Slot<T> slot;
    private @Nullable Guard guard;
    private boolean running;

    Subscription(ContextKey<T> context, Component owner) {
        this.context = context;
        this.owner = requireNonNull(owner, "owner");
    }

    /** Calls the consumer if what it follows in {@code value} differs from what it last got; true if it did. */
    abstract boolean accept(Slot<T> from, T value, Scheduler scheduler);

    /** There is no value any more: its provider has failed or is gone. */
    void lose(RuntimeException cause) {}

    void join(Slot<T> joined) {
        (guard == null ? joined.subscribers : joined.guards).add(this);
    }

    void leave(Slot<T> left) {
        (guard == null ? left.subscribers : left.guards).remove(this);
    }

    /** Asks for a refresh on the slot's next pass. */
    void defer(Slot<T> from, Scheduler scheduler) {
        scheduler.enqueue(from);
    }

    /** From now on it runs before the followers below its owner. */
    void becomeGuard() {
        if (guard == null && listening != null) {
            if (slot != null) {
                leave(slot);
            }
            guard = new Guard(this);
            guard.measureDepth();
            Scope.on(owner).addGuard(guard);
            if (slot != null) {
                join(slot);
                if (slot.queued) {
                    defer(slot, Scheduler.of(owner));
                }
            }
        }
    }

    public final Guard guard() {
        return requireNonNull(guard);
    }

    public final Registration start() {
        listening = AttachHook.on(owner, this);
        try {
            execute();
        } catch (MissingContextException e) {
            remove();
            throw e;
        }
        return this;
    }

    /** The owner was attached or detached. */
    @Override
    public final void execute() {
        if (!isLive()) {
            follow(null);
        } else if (!arrive()) {
            return;
        }
        if (guard != null) {
            guard.releaseWaiting();
        }
    }

    /** The providers above the owner changed. Call it inside a batch. */
    public final void rebind() {
        Slot<T> before = slot;
        Slot<T> followed = isLive() ? followNearest() : null;
        if (followed == null) {
            follow(null);
        } else if (!followed.equals(before)) {
            defer(followed, Scheduler.of(owner));
        }
    }

    final boolean awaitsAttachEvent() {
        return slot == null && isLive();
    }

    /** Runs ahead of its turn or its attach event, for a reader that must not see an old value next to a new one. */
    final void catchUp() {
        Scheduler scheduler = Scheduler.of(owner);
        if (!running && scheduler.isDraining() && !scheduler.isBatching()) {
            Slot<T> followed = awaitsAttachEvent() ? followNearest() : slot;
            if (!(followed instanceof DefaultSlot && context.isRequired())) {
                refresh(scheduler);
            }
        }
    }

    final <V extends @Nullable Object> void call(SerializableConsumer<V> callback, V value, Scheduler scheduler) {
        Subscription<?> outer = scheduler.caller();
        scheduler.setCaller(this);
        try {
            callback.accept(value);
        } finally {
            scheduler.setCaller(outer);
        }
    }

    @Override
    public final void refresh(Scheduler scheduler) {
        Slot<T> from = slot;
        if (from == null) {
            return;
        }
        running = true;
        T value = null;
        try {
            value = valueOf(from);
            if (value != null && accept(from, value, scheduler)) {
                Tracer tracer = scheduler.tracer();
                if (tracer != null) {
                    tracer.ran(from, owner);
                }
            }
        } catch (Exception e) {
            SessionAccess.report(owner, e);
        } finally {
            running = false;
            if (guard != null) {
                guard.saw(value);
            }
        }
    }

    @Override
    final void forEachSubscription(Consumer<Subscription<?>> action) {
        action.accept(this);
    }

    @Override
    public final void remove() {
        if (listening != null) {
            listening.remove();
            listening = null;
            execute();
            if (guard != null) {
                Scope.on(owner).removeGuard(guard);
            }
        }
    }

    private boolean isLive() {
        return listening != null && Tree.isLive(owner);
    }

    /** False if it has to wait for a guard. */
    private boolean arrive() {
        Scheduler scheduler = Scheduler.of(owner);
        scheduler.beforeAttach();
        if (Guard.holdsBack(owner, this, scheduler)) {
            return false;
        }
        Slot<T> followed = followNearest();
        if (scheduler.isBatching() || running) {
            defer(followed, scheduler);
        } else {
            followed.prepare(owner);
            scheduler.runNow(this);
        }
        return true;
    }

    private @Nullable T valueOf(Slot<T> from) {
        try {
            return from.get(owner);
        } catch (RuntimeException e) {
            from.report(owner, e);
            lose(e);
            return null;
        }
    }

    private Slot<T> followNearest() {
        Slot<T> nearest = Lookup.slot(context, owner);
        follow(nearest);
        if (guard != null) {
            guard.measureDepth();
        }
        return nearest;
    }

    private void follow(@Nullable Slot<T> nearest) {
        if (!Objects.equals(nearest, slot)) {
            if (slot != null) {
                leave(slot);
            }
            slot = nearest;
            if (nearest != null) {
                join(nearest);
            }
        }
    }
}
