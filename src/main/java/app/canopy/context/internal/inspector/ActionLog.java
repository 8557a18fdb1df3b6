package app.canopy.context.internal.inspector;

import app.canopy.context.internal.provider.StateSlot;
import app.canopy.context.internal.tree.Scope;
import app.canopy.context.internal.tree.Tree;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** The latest actions of a UI's stores, and how far back each store has been stepped. */
final class ActionLog implements Serializable {

    static final int CAPACITY = 50;

    /** A class, since a record cannot be deserialized from inside a cycle. */
    static final class Entry<S> implements Serializable {
        final long number;
        final StateSlot<S> store;
        final String action;
        final String result;
        private final S before;

        private Entry(long number, StateSlot<S> store, Object action, S before, S after) {
            this.number = number;
            this.store = store;
            this.action = ValueText.of(store.context, action);
            this.result = ValueText.of(store.context, after);
            this.before = before;
        }

        private void showStateBefore() {
            store.show(before);
        }
    }

    private final List<Entry<?>> entries = new ArrayList<>();

    /** For each store that is stepped back, the number of its first action that the screen does not show. */
    private final Map<StateSlot<?>, Long> firstUndone = new HashMap<>();

    private long count;

    <S> void add(StateSlot<S> store, Object action, S before, S after) {
        // The store itself returns to the present on any action.
        firstUndone.remove(store);
        entries.add(new Entry<>(++count, store, action, before, after));
        if (entries.size() > CAPACITY) {
            entries.removeFirst();
        }
    }

    /** Oldest first. */
    List<Entry<?>> entries() {
        return entries;
    }

    List<Entry<?>> entriesOf(StateSlot<?> store) {
        return entries.stream().filter(entry -> entry.store.equals(store)).toList();
    }

    /** The stores that can be stepped. One that is stepped back stays among them after its actions have left the log. */
    List<StateSlot<?>> stores() {
        var stores = new ArrayList<StateSlot<?>>();
        entries.forEach(entry -> stores.add(entry.store));
        stores.addAll(firstUndone.keySet());
        return stores.stream().distinct().filter(ActionLog::isProvided).toList();
    }

    boolean isUndone(Entry<?> entry) {
        return entry.number >= firstUndone.getOrDefault(entry.store, Long.MAX_VALUE);
    }

    boolean isInThePast(StateSlot<?> store) {
        return firstUndone.containsKey(store);
    }

    void stepBack(StateSlot<?> store) {
        entriesOf(store).reversed().stream()
                .filter(entry -> !isUndone(entry))
                .findFirst()
                .ifPresent(this::undoFrom);
    }

    void stepForward(StateSlot<?> store) {
        long from = firstUndone.getOrDefault(store, Long.MAX_VALUE);
        entriesOf(store).stream()
                .filter(entry -> entry.number > from)
                .findFirst()
                .ifPresentOrElse(this::undoFrom, () -> returnToPresent(store));
    }

    void returnToPresent(StateSlot<?> store) {
        if (firstUndone.remove(store) != null) {
            store.show(null);
        }
    }

    /** A provider that has left may come back, and must not do so with an old state that nothing points out. */
    void releaseRemovedStores() {
        List.copyOf(firstUndone.keySet()).stream()
                .filter(store -> !isProvided(store))
                .forEach(this::returnToPresent);
    }

    void releaseAllStores() {
        List.copyOf(firstUndone.keySet()).forEach(this::returnToPresent);
    }

    private void undoFrom(Entry<?> entry) {
        firstUndone.put(entry.store, entry.number);
        entry.showStateBefore();
    }

    private static boolean isProvided(StateSlot<?> store) {
        return Tree.isLive(Tree.node(store.host))
                && Scope.on(store.host).slots().contains(store);
    }
}
