package app.canopy.context.internal.tree;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.provider.DefaultSlot;
import app.canopy.context.internal.provider.Slot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** What one component provides, kept as data on that component. Later slots shadow earlier ones. */
public final class Scope implements Serializable {

    private static final String KEY = Scope.class.getName();

    private final Component host;
    private final List<Slot<?>> slots = new ArrayList<>(1);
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

    public <T> @Nullable Slot<T> newest(ContextKey<T> context) {
        return newestBefore(context, slots.size());
    }

    @SuppressWarnings("unchecked")
    <T> @Nullable Slot<T> newestBefore(ContextKey<T> context, int end) {
        for (int index = end - 1; index >= 0; index--) {
            if (slots.get(index).context.equals(context)) {
                return (Slot<T>) slots.get(index);
            }
        }
        return null;
    }

    /** On a UI: holds the consumers that have no provider, so that one added later can take them over. */
    @SuppressWarnings("unchecked")
    <T> Slot<T> defaultSlot(ContextKey<T> context) {
        if (defaults == null) {
            defaults = new HashMap<>();
        }
        return (Slot<T>) defaults.computeIfAbsent(context, key -> new DefaultSlot<>(context, host));
    }

    public Collection<Slot<?>> defaultSlots() {
        return defaults == null ? List.of() : defaults.values();
    }

    public Registration add(List<Slot<?>> added) {
        added.forEach(slot -> SessionAccess.requireLock(slot.context, host));
        boolean live = Tree.isLive(host);
        Scheduler.of(host).batch(() -> {
            for (Slot<?> slot : added) {
                Slot<?> shadowed = live ? Lookup.slot(slot.context, host) : null;
                slots.add(slot);
                slot.install();
                if (shadowed != null) {
                    shadowed.rebindFollowers();
                }
            }
        });
        return new Withdrawal(this, added);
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
