package app.canopy.task.store;

import app.canopy.list.StoredList;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/**
 * The tasks that one revision of a list touched, and their parents, as they were then or have become since.
 *
 * @param tasks empty for one that is no longer in the list; one in the trash is there, and is not present
 */
public record TaskDelta(StoredList list, Map<UUID, Optional<TaskSnapshot>> tasks) {

    /** An action on more is a bulk action, after which tabs read again. */
    public static final int MAX_TASKS = 50;
}
