package app.canopy.task.ui.state;

import app.canopy.context.KeyedMap;
import app.canopy.platform.Message;
import app.canopy.task.Filter;
import app.canopy.task.Task;
import app.canopy.task.query.TaskPage;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Predicate;

/**
 * The state of the task context: the stretch of one view that is on screen.
 *
 * @param revisions of the lists that the view draws on, up to which the page is current
 * @param problem why the latest load failed; the rows are then those of the load before
 */
public record ShownTasks(
        Optional<TaskQuery> query,
        Window window,
        Map<UUID, Long> revisions,
        TaskPage page,
        KeyedMap<UUID, Row> rows,
        boolean selecting,
        boolean busy,
        Optional<Message> problem) {

    static final ShownTasks EMPTY = new ShownTasks(
            Optional.empty(), Window.START, Map.of(), TaskPage.EMPTY, KeyedMap.empty(), false, false, Optional.empty());

    public enum Mark {
        NONE,
        SELECTABLE,
        SELECTED
    }

    public record Row(Task task, Mark mark) {}

    sealed interface Action {}

    record Opened(Optional<TaskQuery> query) implements Action {}

    record Scrolled(Window window) implements Action {}

    record Loaded(TaskPage page, Map<UUID, Long> revisions) implements Action {}

    record LoadFailed(Message reason) implements Action {}

    public record Selecting(boolean on) implements Action {}

    public record Selected(UUID task, boolean on) implements Action {}

    record Busy(boolean on) implements Action {}

    ShownTasks after(Action action) {
        return switch (action) {
            case Opened opened ->
                new ShownTasks(
                        opened.query,
                        Window.START,
                        Map.of(),
                        TaskPage.EMPTY,
                        KeyedMap.empty(),
                        false,
                        busy,
                        Optional.empty());
            case Scrolled scrolled ->
                new ShownTasks(query, scrolled.window, revisions, page, rows, selecting, busy, problem);
            case Loaded loaded ->
                new ShownTasks(
                        query,
                        window,
                        loaded.revisions,
                        loaded.page,
                        rowsOf(loaded.page, selecting, this::isSelected),
                        selecting,
                        busy,
                        Optional.empty());

            case LoadFailed failed ->
                new ShownTasks(query, window, Map.of(), page, rows, selecting, busy, Optional.of(failed.reason));
            case Selecting mode -> withSelection(mode.on, id -> false);
            case Selected one -> withSelection(true, id -> id.equals(one.task) ? one.on : isSelected(id));
            case Busy now -> new ShownTasks(query, window, revisions, page, rows, selecting, now.on, problem);
        };
    }

    public List<Task> tasks() {
        return page.tasks();
    }

    public List<Task> selected() {
        return tasks().stream().filter(task -> isSelected(task.id())).toList();
    }

    public boolean isEmpty() {
        return query.isPresent() && tasks().isEmpty() && problem.isEmpty();
    }

    /** Whether the rows are those of one list or task, in an order that the user sets. */
    public boolean hasOwnOrder() {
        return query.filter(shown -> shown instanceof TaskQuery.InList || shown instanceof TaskQuery.Subtasks)
                .isPresent();
    }

    /** Whether a task stays in this view when it is ticked or unticked. */
    public boolean showsDoneAndOpen() {
        return query.filter(shown -> shown instanceof TaskQuery.InList in
                        ? in.filter() == Filter.ALL
                        : shown instanceof TaskQuery.Subtasks || shown instanceof TaskQuery.Search)
                .isPresent();
    }

    /** Whether a task that is added here is sure to be among the rows. */
    public boolean showsNewTasks() {
        return hasOwnOrder() && !(query.orElse(null) instanceof TaskQuery.InList in && in.filter() == Filter.COMPLETED);
    }

    private boolean isSelected(UUID id) {
        Row row = rows.get(id);
        return row != null && row.mark == Mark.SELECTED;
    }

    private ShownTasks withSelection(boolean on, Predicate<UUID> selected) {
        return new ShownTasks(query, window, revisions, page, rowsOf(page, on, selected), on, busy, problem);
    }

    /** Built on the present rows, so that only those which differ are looked at again. */
    private KeyedMap<UUID, Row> rowsOf(TaskPage next, boolean withMarks, Predicate<UUID> selected) {
        KeyedMap<UUID, Row> kept = rows;
        var gone = new HashSet<>(rows.keySet());
        for (Task task : next.tasks()) {
            Mark mark = !withMarks || !task.list().canEdit()
                    ? Mark.NONE
                    : selected.test(task.id()) ? Mark.SELECTED : Mark.SELECTABLE;
            kept = kept.with(task.id(), new Row(task, mark));
            gone.remove(task.id());
        }
        for (UUID id : gone) {
            kept = kept.without(id);
        }
        return kept;
    }
}
