package app.canopy.platform;

import java.util.Optional;
import java.util.UUID;

/** Reads ids that come from outside. */
public final class Ids {
    private Ids() {}

    public static Optional<UUID> parse(String text) {
        try {
            return Optional.of(UUID.fromString(text));
        } catch (IllegalArgumentException notAnId) {
            return Optional.empty();
        }
    }
}
