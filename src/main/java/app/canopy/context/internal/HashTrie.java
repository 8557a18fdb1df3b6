package app.canopy.context.internal;

import app.canopy.context.KeyedMap;
import java.util.Arrays;
import java.util.Objects;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The persistent tree inside {@link KeyedMap}. A node is null, a {@link Leaf}, or an array of 16 nodes indexed by the
 * next four bits of the hash. An update copies one path and shares the rest.
 */
@SuppressWarnings("ReferenceEquality")
public final class HashTrie {

    private static final int BITS = 4;
    private static final int WIDTH = 1 << BITS;

    /** One entry, chained to those whose keys have the same hash. */
    private record Leaf(
            int hash, Object key, Object value, @Nullable Leaf next) {}

    private HashTrie() {}

    public static @Nullable Object get(@Nullable Object root, Object key) {
        return get(root, 0, key);
    }

    /** Sets a key's value; null removes the key. */
    public static @Nullable Object put(@Nullable Object root, Object key, @Nullable Object value) {
        return put(root, 0, key.hashCode(), key, value);
    }

    public static void forEach(@Nullable Object node, BiConsumer<Object, Object> action) {
        allLeaves(node, leaf -> {
            action.accept(leaf.key, leaf.value);
            return true;
        });
    }

    /** Reports each key whose value differs, skipping shared nodes, until {@code goOn} says false; false if it did. */
    public static boolean compare(@Nullable Object a, @Nullable Object b, Predicate<Object> goOn) {
        return compare(a, b, 0, goOn);
    }

    private static @Nullable Object get(@Nullable Object start, int startShift, Object key) {
        int hash = key.hashCode();
        Object node = start;
        for (int shift = startShift; node instanceof Object[] branch; shift += BITS) {
            node = branch[index(hash, shift)];
        }
        for (Leaf leaf = (Leaf) node; leaf != null; leaf = leaf.next) {
            if (leaf.hash == hash && leaf.key.equals(key)) {
                return leaf.value;
            }
        }
        return null;
    }

    private static @Nullable Object put(
            @Nullable Object node, int shift, int hash, Object key, @Nullable Object value) {
        @Nullable Object[] branch;
        if (node instanceof Object[] existing) {
            branch = existing.clone();
        } else if (node instanceof Leaf leaf && leaf.hash != hash) {
            branch = new Object[WIDTH];
            branch[index(leaf.hash, shift)] = leaf;
        } else {
            return putInChain((Leaf) node, hash, key, value);
        }
        int index = index(hash, shift);
        branch[index] = put(branch[index], shift + BITS, hash, key, value);
        return branch[index] == null && Arrays.stream(branch).allMatch(Objects::isNull) ? null : branch;
    }

    private static @Nullable Leaf putInChain(@Nullable Leaf chain, int hash, Object key, @Nullable Object value) {
        Leaf rebuilt = value == null ? null : new Leaf(hash, key, value, null);
        for (Leaf leaf = chain; leaf != null; leaf = leaf.next) {
            if (!leaf.key.equals(key)) {
                rebuilt = new Leaf(hash, leaf.key, leaf.value, rebuilt);
            }
        }
        return rebuilt;
    }

    private static boolean compare(@Nullable Object a, @Nullable Object b, int shift, Predicate<Object> goOn) {
        if (a instanceof Object[] left && b instanceof Object[] right) {
            for (int index = 0; index < WIDTH; index++) {
                if (left[index] != right[index] && !compare(left[index], right[index], shift + BITS, goOn)) {
                    return false;
                }
            }
            return true;
        }
        return allLeaves(a, leaf -> leaf.value.equals(get(b, shift, leaf.key)) || goOn.test(leaf.key))
                && allLeaves(b, leaf -> get(a, shift, leaf.key) != null || goOn.test(leaf.key));
    }

    private static boolean allLeaves(@Nullable Object node, Predicate<Leaf> test) {
        if (node instanceof Object[] branch) {
            return Arrays.stream(branch).allMatch(child -> allLeaves(child, test));
        }
        for (Leaf leaf = (Leaf) node; leaf != null; leaf = leaf.next) {
            if (!test.test(leaf)) {
                return false;
            }
        }
        return true;
    }

    private static int index(int hash, int shift) {
        return (hash >>> shift) & (WIDTH - 1);
    }
}
