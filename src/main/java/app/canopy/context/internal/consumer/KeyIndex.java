package app.canopy.context.internal.consumer;

import static java.util.Objects.requireNonNull;

import app.canopy.context.KeyedMap;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.provider.Slot;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** The one subscriber that stands for all keyed consumers of a slot, and wakes those whose entry changed. */
public final class KeyIndex<T, K, V> extends Subscriber {

    private final Slot<T> slot;
    private final KeyedPart<T, K, V> part;
    private final Map<K, Subscribers> byKey = new HashMap<>();

    /** The entries at the last pass. */
    private @Nullable KeyedMap<K, V> compared;

    /** Keys with a consumer that is waiting, or that has seen other entries than {@link #compared}. */
    private final Set<K> unsettled = new LinkedHashSet<>();

    public KeyIndex(Slot<T> slot, KeyedPart<T, K, V> part) {
        this.slot = slot;
        this.part = part;
    }

    void add(K key, Subscriber watch) {
        byKey.computeIfAbsent(key, absent -> new Subscribers()).add(watch);
    }

    void remove(K key, Subscriber watch) {
        Subscribers watches = requireNonNull(byKey.get(key));
        watches.remove(watch);
        if (watches.isEmpty()) {
            byKey.remove(key);
            unsettled.remove(key);
            if (byKey.isEmpty()) {
                slot.removeKeyIndex(part);
            }
        }
    }

    void unsettle(K key) {
        unsettled.add(key);
    }

    @SuppressWarnings("ReferenceEquality")
    @Nullable
    V read(T value, K key) {
        KeyedMap<K, V> entries = part.of(value);
        if (compared == null) {
            compared = entries;
        } else if (entries != compared) {
            unsettle(key);
        }
        return entries.get(key);
    }

    @Override
    public void refresh(Scheduler scheduler) {
        KeyedMap<K, V> entries;
        try {
            entries = part.of(slot.get(slot.host));
        } catch (RuntimeException e) {
            slot.report(slot.host, e);
            return;
        }
        var woken = new ArrayList<K>();
        if (compared == null) {
            woken.addAll(byKey.keySet());
        } else {
            part.differences.forEach(entries, compared, woken::add);
            if (!unsettled.isEmpty()) {
                woken.addAll(unsettled);
            }
        }
        unsettled.clear();
        compared = entries;
        for (K key : woken) {
            Subscribers watches = byKey.get(key);
            if (watches != null) {
                watches.refresh(slot, scheduler);
            }
        }
    }

    @Override
    void forEachSubscription(Consumer<Subscription<?>> action) {
        byKey.values().forEach(watches -> watches.forEachSubscription(action));
    }
}
