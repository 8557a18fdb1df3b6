package app.canopy.context.internal.consumer;

import static java.util.Objects.requireNonNull;

import app.canopy.context.KeyedMap;
import app.canopy.context.internal.ContextKey;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.function.Consumer;

/** Where a context's value keeps its keyed entries. Compared by identity. */
public final class KeyedPart<T, K, V> implements Serializable {

    /** Names the keys at which two maps differ, which a map does not tell in public. */
    public interface Differences<K, V> extends Serializable {
        void forEach(KeyedMap<K, V> one, KeyedMap<K, V> other, Consumer<K> onKey);
    }

    final ContextKey<T> context;
    private final SerializableFunction<T, KeyedMap<K, V>> entries;
    final Differences<K, V> differences;

    public KeyedPart(
            ContextKey<T> context, SerializableFunction<T, KeyedMap<K, V>> entries, Differences<K, V> differences) {
        this.context = context;
        this.entries = requireNonNull(entries, "entries");
        this.differences = differences;
    }

    KeyedMap<K, V> of(T value) {
        return entries.apply(value);
    }
}
