package app.canopy.context.internal.tree;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.address.Address;
import app.canopy.context.internal.consumer.Guard;
import app.canopy.context.internal.provider.DefaultSlot;
import app.canopy.context.internal.provider.Slot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** What one component provides, kept as data on that component. Later slots shadow earlier ones. */
public final class Scope implements Serializable {

    private static final String KEY = Scope.class.getName();

    private final Component host;
    private final List<Slot<?>> slots = new ArrayList<>(1);
    private int added;
    private List<Guard> guards = List.of();
    private @Nullable Portal portal;
    private @Nullable Map<ContextKey<?>, Slot<?>> defaults;

    private Scope(Component host) {
        this.host = host;
    }

    static @Nullable Scope find(Component component) {
        return (Scope) ComponentUtil.getData(component, KEY);
    }

    public static Scope on(Component host) {
        Scope scope = find(host);
        if (scope == null) {
            scope = new Scope(host);
            ComponentUtil.setData(host, KEY, scope);
        }
        return scope;
    }

    public List<Slot<?>> slots() {
        return slots;
    }

    @Nullable
    Portal portal() {
        return portal;
    }

    void setPortal(Portal portal) {
        this.portal = portal;
    }

    public List<Guard> guards() {
        return guards;
    }

    public void addGuard(Guard guard) {
        guards = Stream.concat(guards.stream(), Stream.of(guard)).toList();
    }

    public void removeGuard(Guard guard) {
        guards = guards.stream().filter(other -> !other.equals(guard)).toList();
    }

    public <T> @Nullable Slot<T> newest(ContextKey<T> context) {
        return newestBefore(context, slots.size());
    }

    <T> @Nullable Slot<T> newest(ContextKey<T> context, Predicate<Slot<T>> accepts) {
        for (int index = slots.size() - 1; index >= 0; index--) {
            Slot<T> slot = providing(context, slots.get(index));
            if (slot != null && accepts.test(slot)) {
                return slot;
            }
        }
        return null;
    }

    /**
     * What feeds a computed provider on this host. Within one list that is the nearest before it. A later call counts
     * as it does for consumers, unless what it provides shadows the needer or is made from it.
     */
    <T> @Nullable Slot<T> sourceFor(ContextKey<T> need, Slot<?> needer) {
        int position = Collections.binarySearch(slots, needer, Comparator.comparingInt(slot -> slot.number));
        if (position < 0) {
            return null;
        }
        if (!need.subject().equals(needer.context)) {
            for (int index = slots.size() - 1; slots.get(index).group > needer.group; index--) {
                Slot<T> later = providing(need, slots.get(index));
                if (later != null && !isMadeFrom(slots.get(index), needer.context, new HashSet<>())) {
                    return later;
                }
            }
        }
        return newestBefore(need, position);
    }

    /** On a UI: holds the consumers that have no provider, so that one added later can take them over. */
    @SuppressWarnings("unchecked")
    public <T> Slot<T> defaultSlot(ContextKey<T> context) {
        if (defaults == null) {
            defaults = new HashMap<>();
        }
        Slot<?> slot = defaults.computeIfAbsent(
                context.subject(),
                key -> key.equals(Address.KEY) ? new Address((UI) host) : new DefaultSlot<>(key, host));
        return (Slot<T>) (slot.context.equals(context) ? slot : slot.pending());
    }

    public Collection<Slot<?>> defaultSlots() {
        return defaults == null ? List.of() : defaults.values();
    }

    public Registration add(List<Slot<?>> group) {
        group.forEach(slot -> SessionAccess.requireLock(slot.context, host));
        boolean live = Tree.isLive(host);
        Scheduler.of(host).batch(() -> {
            List<Slot<?>> earlier = live ? List.copyOf(slots) : List.of();
            int first = added;
            for (Slot<?> slot : group) {
                Slot<?> shadowed = live ? Lookup.slot(slot.context, host) : null;
                slot.group = first;
                slot.number = added++;
                slots.add(slot);
                slot.install();
                if (shadowed != null) {
                    shadowed.rebindFollowers();
                }
            }
            earlier.forEach(Slot::rebind);
        });
        return new Withdrawal(this, group);
    }

    private <T> @Nullable Slot<T> newestBefore(ContextKey<T> context, int end) {
        for (int index = end - 1; index >= 0; index--) {
            Slot<T> slot = providing(context, slots.get(index));
            if (slot != null) {
                return slot;
            }
        }
        return null;
    }

    @SuppressWarnings("unchecked")
    private static <T> @Nullable Slot<T> providing(ContextKey<T> context, Slot<?> slot) {
        if (slot.context.equals(context)) {
            return (Slot<T>) slot;
        }
        return slot.context.equals(context.subject()) ? (Slot<T>) slot.pending() : null;
    }

    /** Goes by contexts, whichever of their providers here is meant, so that no choice of sources can form a cycle. */
    private boolean isMadeFrom(Slot<?> slot, ContextKey<?> context, Set<ContextKey<?>> seen) {
        for (ContextKey<?> need : slot.needs()) {
            ContextKey<?> subject = need.subject();
            if (subject.equals(context)
                    || (seen.add(subject)
                            && slots.stream()
                                    .anyMatch(other ->
                                            other.context.equals(subject) && isMadeFrom(other, context, seen)))) {
                return true;
            }
        }
        return false;
    }

    private void remove(List<Slot<?>> removed) {
        removed.forEach(slot -> SessionAccess.requireLock(slot.context, host));
        Scheduler.of(host).batch(() -> {
            for (Slot<?> slot : removed.reversed()) {
                if (slots.remove(slot)) {
                    slot.uninstall();
                    slot.rebindFollowers();
                }
            }
            List.copyOf(slots).forEach(Slot::rebind);
        });
    }

    /** A class, since a record or lambda cannot be deserialized from inside a cycle. */
    public static final class Withdrawal implements Registration {
        private final Scope scope;
        private final List<Slot<?>> slots;

        public Withdrawal(Scope scope, List<Slot<?>> slots) {
            this.scope = scope;
            this.slots = new ArrayList<>(slots);
        }

        @Override
        public void remove() {
            scope.remove(slots);
        }
    }
}
