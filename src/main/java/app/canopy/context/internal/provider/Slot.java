package app.canopy.context.internal.provider;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.Tracer;
import app.canopy.context.internal.consumer.KeyIndex;
import app.canopy.context.internal.consumer.KeyedPart;
import app.canopy.context.internal.consumer.Subscribers;
import app.canopy.context.internal.consumer.Subscription;
import app.canopy.context.internal.write.Writes;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** One provided value on one component, and those who follow it. Every kind of provider is a kind of slot. */
public abstract class Slot<T> implements Serializable {

    public final ContextKey<T> context;
    public final Component host;
    public final Subscribers subscribers = new Subscribers();
    public final Subscribers guards = new Subscribers();
    public final Writes<T> writes = new Writes<>(this);
    public boolean queued;

    /** Counts the slots of a host as they come. Those of one call share the number of the first as their group. */
    public int number;

    public int group;

    private final List<ComputedSlot<?>> dependents = new ArrayList<>(0);
    private final Map<KeyedPart<T, ?, ?>, KeyIndex<T, ?, ?>> keyIndexes = new HashMap<>(0);
    private @Nullable PendingSlot pending;
    private @Nullable SerializableFunction<Needs, Executor> executor;
    private transient @Nullable Object drain;
    private transient int passes;

    private transient @Nullable T comparedOld;
    private transient @Nullable T comparedNew;
    private transient boolean comparedSame;

    Slot(ContextKey<T> context, Component host) {
        this.context = requireNonNull(context, "context");
        this.host = host;
    }

    /** The current value. {@code asker} is only for the message when there is none. */
    public abstract T get(Component asker);

    /** The value if it is at hand; unlike {@link #get}, it computes nothing. */
    public abstract @Nullable T peek();

    /** The word for this kind of provider in the inspector. */
    public abstract String kind();

    /** Like {@link #get}, for a caller who asks anew: what failed before is tried again. */
    public T read(Component asker) {
        return get(asker);
    }

    public List<ContextKey<?>> needs() {
        return List.of();
    }

    /** Why there is no value, if computing it failed. */
    public @Nullable RuntimeException error() {
        return null;
    }

    /** Whether a load or a save is under way, as of the last read. */
    public boolean isPending() {
        return writes.isSaving();
    }

    public void install() {}

    public void uninstall() {}

    /** Looks for the providers of its needs again. Call it inside a batch. */
    public void rebind() {}

    /** Gets ready for a follower, or throws if a required context is missing. */
    public void prepare(Component asker) {}

    /** Makes the value afresh, if it is made at all. */
    public void reload() {}

    /** Hands what {@link #get} threw to the session's error handler. */
    public void report(Component asker, RuntimeException error) {
        SessionAccess.report(asker, error);
    }

    /** Whether a consumer may write with no writer given. */
    public boolean isWritable() {
        return false;
    }

    /** Takes a consumer's write, if {@link #isWritable}. */
    public void write(UnaryOperator<T> change) {
        writes.apply(change);
    }

    /** Whether a consumer may show a change here before it is saved. */
    public boolean takesUnsavedChanges() {
        return false;
    }

    /** Shows another value, if {@link #takesUnsavedChanges}. */
    public void replace(T value) {
        throw new IllegalStateException("The provider of " + context + " holds no value of its own.");
    }

    /** What the value was read from has been written to. */
    public void sourceWritten() {}

    /** Brings the value up to date without throwing. */
    void settle() {}

    /** Does what is due after a change even if nobody follows the value. */
    void update() {}

    /** What the needs held when the value was last made. */
    protected Needs inputs() {
        return new Needs(context, List.of(), new Object[0]);
    }

    public final void runOn(SerializableFunction<Needs, Executor> chosen) {
        executor = chosen;
    }

    /** Where blocking work for this slot runs. */
    public final Executor executor() {
        return executor == null
                ? Thread.ofVirtual().name(context.name())::start
                : requireNonNull(executor.apply(inputs()), () -> "The provider of " + context + " got no executor.");
    }

    final boolean hasOwnExecutor() {
        return executor != null;
    }

    public final Slot<Boolean> pending() {
        if (pending == null) {
            pending = new PendingSlot(this);
        }
        return pending;
    }

    /** Queues this slot and everything computed from it, each once. The caller drains the queue. */
    public final void changed(Scheduler scheduler) {
        scheduler.enqueue(this);
        if (dependents.isEmpty() && pending == null) {
            return;
        }
        var reached = new ArrayDeque<Slot<?>>();
        for (Slot<?> slot = this; slot != null; slot = reached.poll()) {
            if (slot.pending != null) {
                scheduler.enqueue(slot.pending);
                reached.add(slot.pending);
            }
            for (ComputedSlot<?> dependent : slot.dependents) {
                if (dependent.markStale()) {
                    scheduler.enqueue(dependent);
                    reached.add(dependent);
                }
            }
        }
    }

    /** Tells everyone of a new value. */
    public final void announce() {
        Scheduler scheduler = Scheduler.of(host);
        Tracer tracer = scheduler.tracer();
        if (tracer != null) {
            tracer.changed(this);
        }
        changed(scheduler);
        scheduler.drain();
    }

    public final void notifySubscribers(Scheduler scheduler) {
        update();
        if (!subscribers.isEmpty()) {
            subscribers.refresh(this, scheduler);
        }
        comparedOld = null;
        comparedNew = null;
    }

    /** Nearly all watchers hold the same old value, so one comparison of two large values serves them all. */
    @SuppressWarnings("ReferenceEquality")
    public final boolean same(T old, T now) {
        if (old != comparedOld || now != comparedNew) {
            comparedSame = context.same(old, now);
            comparedOld = old;
            comparedNew = now;
        }
        return comparedSame;
    }

    @SuppressWarnings("ReferenceEquality")
    public final int countPass(Object currentDrain) {
        passes = drain == currentDrain ? passes + 1 : 1;
        drain = currentDrain;
        return passes;
    }

    final boolean isFollowed() {
        return !subscribers.isEmpty() || !guards.isEmpty();
    }

    /** Whether anything has been computed from the value as it is. */
    final boolean hasSettledDependents() {
        return pending != null || dependents.stream().anyMatch(dependent -> !dependent.isStale());
    }

    final void addDependent(ComputedSlot<?> dependent) {
        dependents.add(dependent);
    }

    final void removeDependent(ComputedSlot<?> dependent) {
        dependents.remove(dependent);
    }

    @SuppressWarnings("unchecked")
    public final <K, V> KeyIndex<T, K, V> keyIndex(KeyedPart<T, K, V> part) {
        return (KeyIndex<T, K, V>) keyIndexes.computeIfAbsent(part, key -> {
            var index = new KeyIndex<>(this, part);
            subscribers.add(index);
            return index;
        });
    }

    public final void removeKeyIndex(KeyedPart<T, ?, ?> part) {
        subscribers.remove(requireNonNull(keyIndexes.remove(part)));
    }

    public final List<Subscription<?>> subscriptions() {
        var all = new ArrayList<Subscription<?>>();
        guards.forEachSubscription(all::add);
        subscribers.forEachSubscription(all::add);
        return all;
    }

    /** Makes every follower look for its nearest provider again. Call it inside a batch. */
    public final void rebindFollowers() {
        List.copyOf(dependents).forEach(Slot::rebind);
        subscriptions().forEach(Subscription::rebind);
        if (pending != null) {
            pending.rebindFollowers();
        }
    }
}
