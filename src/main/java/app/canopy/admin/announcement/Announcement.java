package app.canopy.admin.announcement;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** A notice. Its author is empty once their account is deleted. */
public record Announcement(UUID id, String title, String body, Optional<String> author, Instant postedAt) {}
