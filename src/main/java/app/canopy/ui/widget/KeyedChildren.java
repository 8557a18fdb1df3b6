package app.canopy.ui.widget;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;

/** Keeps one child per key in a parent. Children that stay are not touched, so they keep their focus and input. */
public final class KeyedChildren<K, C extends Component> implements Serializable {
    private final Component parent;
    private final SerializableFunction<K, C> create;
    private final Map<K, C> children = new HashMap<>();
    private List<K> order = List.of();

    public KeyedChildren(Component parent, SerializableFunction<K, C> create) {
        this.parent = parent;
        this.create = create;
    }

    public Optional<C> get(K key) {
        return Optional.ofNullable(children.get(key));
    }

    /** The keys that are shown, in order. */
    public List<K> keys() {
        return order;
    }

    public void show(List<K> keys) {
        show(keys, child -> false);
    }

    /** Moving a child takes its focus, so the others move around the first one that is {@code inUse}. */
    public void show(List<K> keys, Predicate<C> inUse) {
        Set<K> wanted = new HashSet<>(keys);
        var present = new ArrayList<K>();
        for (K key : order) {
            if (wanted.contains(key)) {
                present.add(key);
            } else {
                requireNonNull(children.remove(key)).removeFromParent();
            }
        }
        order = List.copyOf(keys);
        present.stream()
                .filter(key -> inUse.test(requireNonNull(children.get(key))))
                .findFirst()
                .ifPresent(pinned -> takeOutThoseThatPass(pinned, present));
        for (int index = 0; index < keys.size(); index++) {
            K key = keys.get(index);
            // A child that moved down is taken out, rather than everything after it moved up.
            if (index + 1 < present.size() && present.get(index + 1).equals(key)) {
                requireNonNull(children.get(present.remove(index))).removeFromParent();
            }
            if (index >= present.size() || !present.get(index).equals(key)) {
                present.remove(key);
                present.add(index, key);
                parent.getElement()
                        .insertChild(
                                index, children.computeIfAbsent(key, create).getElement());
            }
        }
    }

    private void takeOutThoseThatPass(K pinned, List<K> present) {
        Set<K> wasAbove = Set.copyOf(present.subList(0, present.indexOf(pinned)));
        Set<K> goesAbove = Set.copyOf(order.subList(0, order.indexOf(pinned)));
        for (K key : List.copyOf(present)) {
            if (wasAbove.contains(key) != goesAbove.contains(key)) {
                present.remove(key);
                requireNonNull(children.get(key)).removeFromParent();
            }
        }
    }
}
