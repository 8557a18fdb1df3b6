package app.canopy.task.query;

import app.canopy.change.Revision;
import app.canopy.list.TaskList;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.task.store.TaskDelta;
import app.canopy.task.store.TaskDeltas;
import app.canopy.task.store.TaskField;
import java.time.Clock;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.springframework.stereotype.Service;

/**
 * Brings what a tab holds up to date with some revisions, from their deltas. Each call gives nothing if that cannot be
 * done, as after a bulk action, and the tab then reads again. The revisions of a list must come in order, with no gap.
 */
@Service
public class TaskUpdates {

    private final TaskDeltas deltas;
    private final Clock clock;

    TaskUpdates(TaskDeltas deltas, Clock clock) {
        this.deltas = deltas;
        this.clock = clock;
    }

    public Optional<TaskPage> page(
            UUID actor, TaskQuery query, Window window, TaskPage page, List<Revision> revisions) {
        // What the Trash lists of one task depends on others.
        return query instanceof TaskQuery.Trash
                ? Optional.empty()
                : changes(actor, revisions)
                        .flatMap(changes ->
                                PageUpdate.of(Selection.of(query, actor, page.readAt()), window, page, changes));
    }

    public Optional<DueToday> dueToday(UUID actor, TaskQuery.Today day, DueToday before, List<Revision> revisions) {
        return changes(actor, revisions)
                .flatMap(changes -> before.after(changes, Selection.of(day, actor, clock.instant())));
    }

    /** Gives nothing for a task that has got another parent or list, or has gone. */
    public Optional<TaskDetails> details(UUID actor, TaskDetails before, List<Revision> revisions) {
        Task task = before.task();
        return changes(actor, revisions).flatMap(changes -> {
            Optional<String> parentTitle = changes.stream()
                    .filter(change -> task.parent().equals(Optional.of(change.id())))
                    .flatMap(change -> change.now().stream())
                    .map(parent -> parent.stored().get(TaskField.TITLE))
                    .findFirst()
                    .or(before::parentTitle);
            List<TaskChange> own = changes.stream()
                    .filter(change -> change.id().equals(task.id()))
                    .toList();
            if (own.isEmpty()) {
                return Optional.of(new TaskDetails(task, before.notes(), parentTitle, before.times()));
            }
            return own.getFirst()
                    .now()
                    .map(now -> now.detailsIn(own.getFirst().list(), parentTitle))
                    .filter(now -> own.size() == 1
                            && now.task().list().equals(task.list())
                            && now.task().parent().equals(task.parent()));
        });
    }

    /** The latest state of each task in each list. */
    private Optional<List<TaskChange>> changes(UUID actor, List<Revision> revisions) {
        var latest = new LinkedHashMap<List<UUID>, TaskChange>();
        for (Revision revision : revisions) {
            Optional<TaskDelta> delta = deltas.of(actor, revision);
            if (delta.isEmpty()) {
                return Optional.empty();
            }
            TaskList list = delta.get().list().seenBy(actor).orElseThrow();
            delta.get()
                    .tasks()
                    .forEach((id, now) -> latest.put(
                            List.of(list.id(), id),
                            new TaskChange(
                                    id, list, now.filter(task -> task.stored().isPresent()))));
        }
        return Optional.of(List.copyOf(latest.values()));
    }
}
