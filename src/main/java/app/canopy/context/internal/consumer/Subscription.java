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
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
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
    private boolean running;

    Subscription(ContextKey<T> context, Component owner) {
        this.context = context;
        this.owner = requireNonNull(owner, "owner");
    }

    /** Calls the consumer if what it follows in {@code value} differs from what it last got; true if it did. */
    abstract boolean accept(Slot<T> from, T value, Scheduler scheduler);

    void join(Slot<T> joined) {
        joined.subscribers.add(this);
    }

    void leave(Slot<T> left) {
        left.subscribers.remove(this);
    }

    /** Asks for a refresh on the slot's next pass. */
    void defer(Slot<T> from, Scheduler scheduler) {
        scheduler.enqueue(from);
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
        Slot<T> followed = follow();
        if (followed == null) {
            return;
        }
        Scheduler scheduler = Scheduler.of(owner);
        if (scheduler.isBatching() || running) {
            defer(followed, scheduler);
        } else {
            followed.prepare(owner);
            scheduler.runNow(this);
        }
    }

    /** The providers above the owner changed. Call it inside a batch. */
    public final void rebind() {
        Slot<T> before = slot;
        Slot<T> followed = follow();
        if (followed != null && !followed.equals(before)) {
            defer(followed, Scheduler.of(owner));
        }
    }

    /** Runs ahead of its turn or its attach event, for a reader that must not see an old value next to a new one. */
    final void catchUp() {
        Scheduler scheduler = Scheduler.of(owner);
        if (!running && scheduler.isDraining() && !scheduler.isBatching()) {
            Slot<T> followed = slot == null ? follow() : slot;
            if (!(followed instanceof DefaultSlot && context.isRequired())) {
                refresh(scheduler);
            }
        }
    }

    @Override
    public final void refresh(Scheduler scheduler) {
        Slot<T> from = slot;
        if (from == null) {
            return;
        }
        running = true;
        try {
            boolean ran = accept(from, from.get(owner), scheduler);
            Tracer tracer = scheduler.tracer();
            if (ran && tracer != null) {
                tracer.ran(from, owner);
            }
        } catch (Exception e) {
            SessionAccess.report(owner, e);
        } finally {
            running = false;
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
            follow();
        }
    }

    private @Nullable Slot<T> follow() {
        Slot<T> nearest = listening != null && Tree.isLive(owner) ? Lookup.slot(context, owner) : null;
        if (!Objects.equals(nearest, slot)) {
            if (slot != null) {
                leave(slot);
            }
            slot = nearest;
            if (nearest != null) {
                join(nearest);
            }
        }
        return nearest;
    }
}
