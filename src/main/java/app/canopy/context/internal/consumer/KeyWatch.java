package app.canopy.context.internal.consumer;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.provider.Slot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Follows one entry of a keyed map. */
public final class KeyWatch<T, K, V> extends Subscription<T> {

    private final KeyedPart<T, K, V> part;
    private final K key;
    private final SerializableConsumer<Optional<V>> onValue;
    private @Nullable KeyIndex<T, K, V> keys;
    private @Nullable V last;
    private boolean called;

    public KeyWatch(KeyedPart<T, K, V> part, Component owner, K key, SerializableConsumer<Optional<V>> onValue) {
        super(part.context, owner);
        this.part = part;
        this.key = requireNonNull(key, "key");
        this.onValue = requireNonNull(onValue, "onValue");
    }

    @Override
    void join(Slot<T> joined) {
        keys = joined.keyIndex(part);
        keys.add(key, this);
    }

    @Override
    void leave(Slot<T> left) {
        requireNonNull(keys).remove(key, this);
        keys = null;
    }

    /** A guard looks at every change, which would make one key cost as much as all. */
    @Override
    void becomeGuard() {}

    @Override
    void defer(Slot<T> from, Scheduler scheduler) {
        requireNonNull(keys).unsettle(key);
        super.defer(from, scheduler);
    }

    @Override
    boolean accept(Slot<T> from, T value, Scheduler scheduler) {
        V entry = requireNonNull(keys).read(value, key);
        if (called && Objects.equals(last, entry)) {
            return false;
        }
        called = true;
        last = entry;
        call(onValue, Optional.ofNullable(entry), scheduler);
        return true;
    }
}
