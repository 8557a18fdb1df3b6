package app.canopy.list;

import app.canopy.change.Revision;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * What the members of a list are told, on every server, of an action that changed its tasks and nothing else.
 *
 * @param tally of the list at that revision
 */
public record ListUpdate(Revision revision, Tally tally) {

    /** Empty for a detail that another version has sent. */
    public static Optional<ListUpdate> parse(String detail) {
        String[] parts = detail.split("_", -1);
        if (parts.length != 9) {
            return Optional.empty();
        }
        try {
            return Optional.of(new ListUpdate(
                    new Revision(UUID.fromString(parts[0]), Long.parseLong(parts[1]), UUID.fromString(parts[2])),
                    new Tally(
                            Integer.parseInt(parts[3]),
                            Integer.parseInt(parts[4]),
                            Integer.parseInt(parts[5]),
                            Long.parseLong(parts[6]),
                            Long.parseLong(parts[7]),
                            Long.parseLong(parts[8]))));
        } catch (IllegalArgumentException unreadable) {
            return Optional.empty();
        }
    }

    public static List<Revision> revisionsOf(List<ListUpdate> updates) {
        return updates.stream().map(ListUpdate::revision).toList();
    }

    String asDetail() {
        return Stream.of(
                        revision.list(),
                        revision.number(),
                        revision.action(),
                        tally.tasks(),
                        tally.open(),
                        tally.done(),
                        tally.openQuantity(),
                        tally.openCost(),
                        tally.doneCost())
                .map(Object::toString)
                .collect(Collectors.joining("_"));
    }
}
