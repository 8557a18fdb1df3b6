package app.canopy.task.query;

import app.canopy.list.TaskList;
import app.canopy.task.store.TaskSnapshot;
import java.util.Optional;
import java.util.UUID;

/**
 * One task after a change, for one viewer.
 *
 * @param list where the change was made
 * @param now empty if the task has left that list or is deleted
 */
record TaskChange(UUID id, TaskList list, Optional<TaskSnapshot> now) {}
