package app.canopy.task;

import java.util.Optional;

/** A task with its notes, and with its parent's title if it is a subtask. */
public record TaskDetails(Task task, String notes, Optional<String> parentTitle) {}
