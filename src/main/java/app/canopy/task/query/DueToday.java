package app.canopy.task.query;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * The tasks that Today holds, by id, so that a change to one moves their count without a query.
 *
 * @param lists the list of each task
 * @param complete false if there are more than it holds
 */
public record DueToday(Map<UUID, UUID> lists, boolean complete) {

    public static final int MAX_COUNTED = 999;

    /** With some to spare, so that a few can be ticked before it has to be read again. */
    static final int MAX_HELD = MAX_COUNTED + 26;

    /** Counts no further than one past {@link #MAX_COUNTED}. */
    public int count() {
        return Math.min(lists.size(), MAX_COUNTED + 1);
    }

    /** Empty if it has to be read again. */
    Optional<DueToday> after(List<TaskChange> changes, Selection today) {
        List<TaskChange> due = changes.stream()
                .filter(change -> change.now()
                        .filter(task -> today.holds().test(task.seenIn(change.list()), task.stored()))
                        .isPresent())
                .toList();
        if (due.isEmpty() && changes.stream().noneMatch(change -> lists.containsKey(change.id()))) {
            return Optional.of(this);
        }
        var next = new HashMap<>(lists);
        changes.forEach(change -> next.remove(change.id(), change.list().id()));
        boolean all = complete;
        for (TaskChange change : changes) {
            if (change.now().isPresent() && next.containsKey(change.id())) {
                return Optional.empty();
            }
        }
        for (TaskChange change : due) {
            all &= next.size() < MAX_HELD;
            if (next.size() < MAX_HELD) {
                next.put(change.id(), change.list().id());
            }
        }
        return all || next.size() > MAX_COUNTED ? Optional.of(new DueToday(Map.copyOf(next), all)) : Optional.empty();
    }
}
