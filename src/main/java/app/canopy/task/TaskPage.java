package app.canopy.task;

import java.util.List;
import java.util.Optional;

/** The tasks in a {@link Window} with their cursors, in order, and whether the view goes on before and after them. */
public record TaskPage(List<Task> tasks, List<Window.Cursor> cursors, boolean hasEarlier, boolean hasLater) {
    public static final TaskPage EMPTY = new TaskPage(List.of(), List.of(), false, false);

    public TaskPage after(Tick tick) {
        return new TaskPage(
                tasks.stream()
                        .map(task -> task.id().equals(tick.task()) ? task.withDone(tick.done()) : task)
                        .toList(),
                cursors,
                hasEarlier,
                hasLater);
    }

    /** A window that reaches a page further, and lets go of the first tasks once it is as large as it may be. */
    public Window withLater() {
        int dropped = Math.max(0, tasks.size() + Window.PAGE - Window.MAX_SIZE);
        boolean fromStart = tasks.isEmpty() || (dropped == 0 && !hasEarlier);
        return new Window(
                true, fromStart ? Optional.empty() : Optional.of(cursors.get(dropped)), tasks.size() + Window.PAGE);
    }

    public Window withEarlier() {
        int dropped = Math.max(0, tasks.size() + Window.PAGE - Window.MAX_SIZE);
        boolean fromEnd = tasks.isEmpty() || (dropped == 0 && !hasLater);
        return new Window(
                false,
                fromEnd ? Optional.empty() : Optional.of(cursors.get(tasks.size() - 1 - dropped)),
                tasks.size() + Window.PAGE);
    }
}
