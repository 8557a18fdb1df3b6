package app.canopy.task;

import app.canopy.schedule.Schedule;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * A change to one field, so that edits of different fields never undo each other. One that replaces a value names the
 * value that the user saw, and is refused if someone has changed it since.
 */
public sealed interface Edit {
    record Rename(String seen, String title) implements Edit {}

    record SetNotes(String seen, String notes) implements Edit {}

    record Reschedule(Optional<Schedule> seen, Optional<Schedule> schedule) implements Edit {}

    record Prioritise(Priority seen, Priority priority) implements Edit {}

    record Assign(Optional<UUID> seen, Optional<UUID> member) implements Edit {}

    record AddTags(List<String> tags) implements Edit {}

    record RemoveTag(String tag) implements Edit {}

    record AddQuantity(int more) implements Edit {}

    record SetQuantity(int seen, int quantity) implements Edit {}

    record SetPrice(Optional<Long> seen, Optional<Long> unitPrice) implements Edit {}
}
