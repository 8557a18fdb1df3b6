package app.canopy.context;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.HashTrie;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.AbstractMap;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * An immutable map for state that is watched by key. {@link #with} and {@link #without} return a new map that shares all
 * but a few nodes with the old one, so both the change and finding out what changed take a few steps at any size.
 *
 * <pre>{@code
 * KeyedMap<String, Integer> stock = KeyedMap.<String, Integer>empty().with("apples", 3);
 * provider.setValue(stock.with("pears", 5));
 * }</pre>
 *
 * <p>Keys and values are never null. The order of iteration is unspecified.
 *
 * @param <K> the keys' type
 * @param <V> the values' type
 */
public final class KeyedMap<K, V> extends AbstractMap<K, V> implements Serializable {

    private transient @Nullable Object root;
    private transient int size;

    private KeyedMap(@Nullable Object root, int size) {
        this.root = root;
        this.size = size;
    }

    /** Returns a map with no entries. */
    public static <K, V> KeyedMap<K, V> empty() {
        return new KeyedMap<>(null, 0);
    }

    /** Returns a map with the same entries as {@code entries}. */
    public static <K, V> KeyedMap<K, V> copyOf(Map<K, V> entries) {
        KeyedMap<K, V> copy = empty();
        for (Map.Entry<K, V> entry : entries.entrySet()) {
            copy = copy.with(entry.getKey(), entry.getValue());
        }
        return copy;
    }

    /** Returns a map in which {@code key} has {@code value}; this very map if it already has an equal one. */
    public KeyedMap<K, V> with(K key, V value) {
        V old = get(requireNonNull(key, "key"));
        if (requireNonNull(value, "value").equals(old)) {
            return this;
        }
        return new KeyedMap<>(HashTrie.put(root, key, value), old == null ? size + 1 : size);
    }

    /** Returns a map that lacks {@code key}; this very map if it already does. */
    public KeyedMap<K, V> without(K key) {
        return containsKey(key) ? new KeyedMap<>(HashTrie.put(root, key, null), size - 1) : this;
    }

    @Override
    @SuppressWarnings("unchecked")
    public @Nullable V get(@Nullable Object key) {
        return key == null ? null : (V) HashTrie.get(root, key);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return get(key) != null;
    }

    @Override
    public int size() {
        return size;
    }

    @Override
    @SuppressWarnings("unchecked")
    public Set<Map.Entry<K, V>> entrySet() {
        var entries = new LinkedHashMap<K, V>();
        HashTrie.forEach(root, (key, value) -> entries.put((K) key, (V) value));
        return Collections.unmodifiableMap(entries).entrySet();
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof KeyedMap<?, ?> keyed
                ? size == keyed.size && HashTrie.compare(root, keyed.root, key -> false)
                : super.equals(other);
    }

    @Override
    public int hashCode() {
        return super.hashCode();
    }

    @SuppressWarnings("unchecked")
    void forEachDifference(KeyedMap<K, V> other, Consumer<K> onKey) {
        HashTrie.compare(root, other.root, key -> {
            onKey.accept((K) key);
            return true;
        });
    }

    /** Written as entries, because hash codes such as an enum's differ between JVMs. */
    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        out.writeInt(size);
        for (Map.Entry<K, V> entry : entrySet()) {
            out.writeObject(entry.getKey());
            out.writeObject(entry.getValue());
        }
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        size = in.readInt();
        for (int read = 0; read < size; read++) {
            root = HashTrie.put(root, in.readObject(), in.readObject());
        }
    }
}
