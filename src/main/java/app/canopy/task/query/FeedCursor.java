package app.canopy.task.query;

import app.canopy.change.Revision;
import java.nio.charset.StandardCharsets;
import java.util.Base64;
import java.util.Optional;
import java.util.UUID;

/**
 * How far a copy of a list has come. To its holder it is opaque.
 *
 * @param revision all changes up to this one have been given, or are covered by the first listing
 * @param seen the newest revision whose tasks the copy may hold, which can be a later one
 * @param action the id of the action of {@code seen}
 * @param listed while the first listing lasts, its last task so far
 * @param task the last task given of the next revision, if that did not fit on a page
 */
public record FeedCursor(
        long revision, long seen, UUID action, Optional<TaskListing.Mark> listed, Optional<UUID> task) {

    private static final int MAX_LENGTH = 200;

    static FeedCursor at(Revision revision) {
        return new FeedCursor(
                revision.number(), revision.number(), revision.action(), Optional.empty(), Optional.empty());
    }

    /** Throws an {@link IllegalArgumentException} if the text is not a cursor. */
    public static FeedCursor parse(String text) {
        String[] parts = text.length() > MAX_LENGTH
                ? new String[0]
                : new String(Base64.getUrlDecoder().decode(text), StandardCharsets.US_ASCII).split(" ", -1);
        if (parts.length < 3 || parts.length > 5) {
            throw new IllegalArgumentException("Not a cursor");
        }
        return new FeedCursor(
                Long.parseLong(parts[0]),
                Long.parseLong(parts[1]),
                UUID.fromString(parts[2]),
                parts.length == 5
                        ? Optional.of(new TaskListing.Mark(Long.parseLong(parts[4]), UUID.fromString(parts[3])))
                        : Optional.empty(),
                parts.length == 4 ? Optional.of(UUID.fromString(parts[3])) : Optional.empty());
    }

    public String asText() {
        String place = listed.map(mark -> " " + mark.task() + " " + mark.position())
                .or(() -> task.map(id -> " " + id))
                .orElse("");
        return Base64.getUrlEncoder()
                .withoutPadding()
                .encodeToString((revision + " " + seen + " " + action + place).getBytes(StandardCharsets.US_ASCII));
    }

    FeedCursor movedTo(long reached, Optional<TaskListing.Mark> lastListed, Optional<UUID> lastTask) {
        return new FeedCursor(reached, seen, action, lastListed, lastTask);
    }

    FeedCursor having(Revision newest) {
        return new FeedCursor(revision, newest.number(), newest.action(), listed, task);
    }
}
