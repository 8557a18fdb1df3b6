package app.canopy.list;

import java.time.Instant;
import java.util.Currency;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/**
 * A list as it is stored, the same for every viewer.
 *
 * @param active the members who can sign in
 */
public record StoredList(
        UUID id,
        Optional<String> name,
        Colour colour,
        Optional<Currency> currency,
        boolean archived,
        Optional<Instant> deletedAt,
        Tally tally,
        long revision,
        long lastPosition,
        Map<UUID, Membership> members,
        Set<UUID> active) {

    /** Empty unless the user may read the list. */
    public Optional<TaskList> seenBy(UUID user) {
        return deletedAt.isPresent() ? Optional.empty() : evenIfDeleted(user);
    }

    Optional<TaskList> evenIfDeleted(UUID user) {
        return Optional.ofNullable(members.get(user))
                .filter(membership -> active.contains(user))
                .map(membership -> new TaskList(id, name, colour, currency, archived, membership));
    }

    boolean hasActiveOwner() {
        return active.stream().anyMatch(member -> members.get(member) == Membership.OWNER);
    }
}
