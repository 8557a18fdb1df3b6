package app.canopy.task.store;

import java.util.Optional;
import java.util.UUID;

/** Where a task is. Its position orders it among its siblings, and differs from theirs. */
public record Place(UUID list, Optional<UUID> parent, long position) {

    String asText() {
        return list + " " + position + parent.map(id -> " " + id).orElse("");
    }

    static Place parse(String text) {
        String[] parts = text.split(" ", -1);
        return new Place(
                UUID.fromString(parts[0]),
                parts.length > 2 ? Optional.of(UUID.fromString(parts[2])) : Optional.empty(),
                Long.parseLong(parts[1]));
    }
}
