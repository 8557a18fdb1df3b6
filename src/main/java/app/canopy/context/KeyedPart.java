package app.canopy.context;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;

/** Where a context's value keeps its keyed entries. Compared by identity. */
final class KeyedPart<T, K, V> implements Serializable {

    final Context<T> context;
    private final SerializableFunction<T, KeyedMap<K, V>> entries;

    KeyedPart(Context<T> context, SerializableFunction<T, KeyedMap<K, V>> entries) {
        this.context = context;
        this.entries = requireNonNull(entries, "entries");
    }

    KeyedMap<K, V> of(T value) {
        return entries.apply(value);
    }
}
