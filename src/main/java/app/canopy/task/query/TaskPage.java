package app.canopy.task.query;

import app.canopy.task.Task;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * The tasks in a {@link Window} with their cursors, in order.
 *
 * @param earlier one task of the view that comes before them, if there is any
 * @param later one that comes after them
 * @param readAt when it was read from the database, which its cursors depend on
 */
public record TaskPage(
        List<Task> tasks, List<Window.Cursor> cursors, Optional<UUID> earlier, Optional<UUID> later, Instant readAt) {

    public static final TaskPage EMPTY =
            new TaskPage(List.of(), List.of(), Optional.empty(), Optional.empty(), Instant.EPOCH);

    public boolean hasEarlier() {
        return earlier.isPresent();
    }

    public boolean hasLater() {
        return later.isPresent();
    }

    /** A window that reaches a page further, and lets go of the first tasks once it is as large as it may be. */
    public Window withLater() {
        int dropped = Math.max(0, tasks.size() + Window.PAGE - Window.MAX_SIZE);
        boolean fromStart = tasks.isEmpty() || (dropped == 0 && !hasEarlier());
        return new Window(
                true, fromStart ? Optional.empty() : Optional.of(cursors.get(dropped)), tasks.size() + Window.PAGE);
    }

    public Window withEarlier() {
        int dropped = Math.max(0, tasks.size() + Window.PAGE - Window.MAX_SIZE);
        boolean fromEnd = tasks.isEmpty() || (dropped == 0 && !hasLater());
        return new Window(
                false,
                fromEnd ? Optional.empty() : Optional.of(cursors.get(tasks.size() - 1 - dropped)),
                tasks.size() + Window.PAGE);
    }
}
