package app.canopy.task.query;

import app.canopy.list.TaskList;
import app.canopy.task.Task;
import app.canopy.task.store.TaskSnapshot;
import java.util.List;
import java.util.Optional;
import java.util.TreeMap;
import java.util.UUID;

/**
 * Applies changes to the tasks of a window without reading them again. The window stays a stretch of its view with no
 * task missing, though it may get shorter than it would be if it were read.
 */
final class PageUpdate {

    private final Selection selection;
    private final Window window;
    private final TaskPage before;
    private final TreeMap<Window.Cursor, Task> rows = new TreeMap<>();

    /** The last cursors up to which the page knows every task; empty where it reaches the end of the view. */
    private final Optional<Window.Cursor> first;

    private final Optional<Window.Cursor> last;
    private Optional<UUID> earlier;
    private Optional<UUID> later;

    private PageUpdate(Selection selection, Window window, TaskPage page) {
        this.selection = selection;
        this.window = window;
        before = page;
        for (int index = 0; index < page.tasks().size(); index++) {
            rows.put(page.cursors().get(index), page.tasks().get(index));
        }
        earlier = page.earlier();
        later = page.later();
        first = window.forward()
                ? window.edge()
                : earlier.map(any -> page.cursors().getFirst());
        last = window.forward() ? later.map(any -> page.cursors().getLast()) : window.edge();
    }

    /** Empty if the window cannot place a change, and has to be read again. */
    static Optional<TaskPage> of(Selection selection, Window window, TaskPage page, List<TaskChange> changes) {
        if (page.tasks().isEmpty() && (page.hasEarlier() || page.hasLater())) {
            return Optional.empty();
        }
        return new PageUpdate(selection, window, page).after(changes);
    }

    private Optional<TaskPage> after(List<TaskChange> changes) {
        for (TaskChange change : changes) {
            rows.values()
                    .removeIf(task -> task.id().equals(change.id())
                            && task.list().id().equals(change.list().id()));
            earlier = earlier.filter(id -> !id.equals(change.id()));
            later = later.filter(id -> !id.equals(change.id()));
        }
        for (TaskChange change : changes) {
            if (change.now().isPresent() && !place(change.now().get(), change.list())) {
                return Optional.empty();
            }
        }
        trim();
        boolean lostAnEnd = (before.hasEarlier() && earlier.isEmpty()) || (before.hasLater() && later.isEmpty());
        boolean runningOut = rows.size() < Math.min(window.size(), Window.PAGE) / 2 + 1
                && (window.forward() ? later : earlier).isPresent();
        if (lostAnEnd || runningOut || (rows.isEmpty() && (earlier.isPresent() || later.isPresent()))) {
            return Optional.empty();
        }
        return Optional.of(
                new TaskPage(List.copyOf(rows.values()), List.copyOf(rows.keySet()), earlier, later, before.readAt()));
    }

    /**
     * False if the task is shown in another list, whose news has yet to come, if its place is taken, or if it shows that
     * other rows have an old name of its assignee.
     */
    private boolean place(TaskSnapshot snapshot, TaskList list) {
        if (rows.values().stream().anyMatch(shown -> shown.id().equals(snapshot.id()) || hasOldName(shown, snapshot))) {
            return false;
        }
        Task task = snapshot.seenIn(list);
        if (!selection.holds().test(task, snapshot.stored())) {
            return true;
        }
        Window.Cursor cursor = selection.cursorOf().apply(snapshot.stored());
        if (first.filter(edge -> cursor.compareTo(edge) < 0).isPresent()) {
            earlier = earlier.or(() -> Optional.of(task.id()));
        } else if (last.filter(edge -> cursor.compareTo(edge) > 0).isPresent()) {
            later = later.or(() -> Optional.of(task.id()));
        } else {
            return rows.put(cursor, task) == null;
        }
        return true;
    }

    private static boolean hasOldName(Task shown, TaskSnapshot changed) {
        return shown.assignee().map(Task.Assignee::id).equals(changed.assignee().map(Task.Assignee::id))
                && !shown.assignee().equals(changed.assignee());
    }

    /** Lets go of the tasks that the window does not reach, having moved on or being full. */
    private void trim() {
        while (!rows.isEmpty()
                && first.filter(edge -> rows.firstKey().compareTo(edge) < 0).isPresent()) {
            earlier = Optional.of(rows.pollFirstEntry().getValue().id());
        }
        while (rows.size() > window.size()) {
            if (window.forward()) {
                later = Optional.of(rows.pollLastEntry().getValue().id());
            } else {
                earlier = Optional.of(rows.pollFirstEntry().getValue().id());
            }
        }
    }
}
