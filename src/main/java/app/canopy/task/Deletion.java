package app.canopy.task;

import java.util.UUID;

/** The tasks that one action deleted. Undo hands this back. */
public record Deletion(UUID id, UUID listId, int count) {}
