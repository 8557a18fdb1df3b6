package app.canopy.context.internal.inspector;

import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.tree.Ancestors;
import app.canopy.context.internal.tree.Scope;
import app.canopy.context.internal.tree.Slots;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/**
 * The components of a UI that provide something, each followed by those that look up to it. An overlay is therefore
 * listed under its opener.
 */
record ProviderTree(List<Branch> branches) {

    record Branch(Component host, int depth, List<Slot<?>> slots) {}

    static ProviderTree of(UI ui) {
        var slots = new LinkedHashMap<Component, List<Slot<?>>>();
        slots.put(ui, followedDefaults(ui));
        for (Slot<?> slot : Slots.in(ui)) {
            slots.computeIfAbsent(slot.host, host -> new ArrayList<>()).add(slot);
        }
        var children = new HashMap<Component, List<Component>>();
        slots.keySet().stream().skip(1).forEach(host -> {
            Component parent = Ancestors.of(host).stream()
                    .skip(1)
                    .filter(slots::containsKey)
                    .findFirst()
                    .orElse(ui);
            children.computeIfAbsent(parent, first -> new ArrayList<>()).add(host);
        });
        var tree = new ProviderTree(new ArrayList<>());
        tree.grow(ui, 0, slots, children);
        return tree;
    }

    private static List<Slot<?>> followedDefaults(UI ui) {
        var defaults = new ArrayList<>(Scope.on(ui).defaultSlots());
        defaults.removeIf(slot -> slot.subscriptions().isEmpty());
        defaults.sort(Comparator.comparing(slot -> slot.context.name()));
        return defaults;
    }

    private void grow(
            Component host, int depth, Map<Component, List<Slot<?>>> slots, Map<Component, List<Component>> children) {
        List<Slot<?>> own = slots.getOrDefault(host, List.of());
        if (!own.isEmpty()) {
            branches.add(new Branch(host, depth, own));
        }
        for (Component child : children.getOrDefault(host, List.of())) {
            grow(child, own.isEmpty() ? depth : depth + 1, slots, children);
        }
    }
}
