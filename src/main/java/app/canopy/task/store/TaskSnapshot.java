package app.canopy.task.store;

import app.canopy.list.TaskList;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import java.util.Optional;
import java.util.UUID;

/**
 * A stored task with what other rows say of it, still the same for every viewer.
 *
 * @param assignee empty while they are not on the list, so that undoing their removal brings their tasks back too
 */
public record TaskSnapshot(StoredTask stored, Task.Progress subtasks, Optional<Task.Assignee> assignee) {

    public UUID id() {
        return stored.id();
    }

    public Task seenIn(TaskList list) {
        return new Task(
                stored.id(),
                list,
                stored.place().parent(),
                stored.get(TaskField.TITLE),
                stored.done(),
                stored.get(TaskField.SCHEDULE),
                stored.get(TaskField.PRIORITY),
                stored.get(TaskField.TAGS),
                assignee,
                !stored.get(TaskField.NOTES).isEmpty(),
                subtasks,
                stored.get(TaskField.QUANTITY),
                stored.priceIn(list.currency()));
    }

    public TaskDetails detailsIn(TaskList list, Optional<String> parentTitle) {
        return new TaskDetails(seenIn(list), stored.get(TaskField.NOTES), parentTitle, stored.times());
    }
}
