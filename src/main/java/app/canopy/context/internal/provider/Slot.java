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
import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One provided value on one component, and those who follow it. Every kind of provider is a kind of slot. */
public abstract class Slot<T> implements Serializable {

    public final ContextKey<T> context;
    public final Component host;
    public final Subscribers subscribers = new Subscribers();
    public boolean queued;

    private final List<ComputedSlot<?>> dependents = new ArrayList<>(0);
    private final Map<KeyedPart<T, ?, ?>, KeyIndex<T, ?, ?>> keyIndexes = new HashMap<>(0);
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

    public void install() {}

    public void uninstall() {}

    /** Gets ready for a follower, or throws if a required context is missing. */
    public void prepare(Component asker) {}

    /** Brings the value up to date before subscribers read it, so that a failure is reported only once. */
    void update() {}

    /** Queues this slot and everything computed from it. The caller drains the queue. */
    final void changed(Scheduler scheduler) {
        scheduler.enqueue(this);
        for (ComputedSlot<?> dependent : dependents) {
            dependent.invalidate(scheduler);
        }
    }

    /** Tells everyone of a new value. */
    final void announce() {
        Scheduler scheduler = Scheduler.of(host);
        Tracer tracer = scheduler.tracer();
        if (tracer != null) {
            tracer.changed(this);
        }
        changed(scheduler);
        scheduler.drain();
    }

    public final void notifySubscribers(Scheduler scheduler) {
        try {
            update();
        } catch (RuntimeException e) {
            SessionAccess.report(host, e);
            return;
        }
        subscribers.refresh(scheduler);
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
        subscribers.forEachSubscription(all::add);
        return all;
    }

    /** Makes every follower look for its nearest provider again. Call it inside a batch. */
    public final void rebindFollowers() {
        List.copyOf(dependents).forEach(ComputedSlot::rebind);
        subscriptions().forEach(Subscription::rebind);
    }
}
