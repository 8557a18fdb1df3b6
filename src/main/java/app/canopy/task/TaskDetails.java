package app.canopy.task;

import java.time.Instant;
import java.util.Optional;

/** A task with its notes and times, and with its parent's title if it is a subtask. */
public record TaskDetails(Task task, String notes, Optional<String> parentTitle, Times times) {

    /** A time is empty where it was not recorded, and {@code completed} also while the task is open. */
    public record Times(Instant created, Optional<Instant> updated, Optional<Instant> completed) {}
}
