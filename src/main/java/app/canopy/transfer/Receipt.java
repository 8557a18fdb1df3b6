package app.canopy.transfer;

import java.time.Instant;
import java.util.UUID;

/** An import that was made. The file's name is empty for pasted text. */
public record Receipt(UUID id, String fileName, int tasks, Instant at) {}
