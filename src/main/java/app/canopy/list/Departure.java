package app.canopy.list;

import java.time.Instant;
import java.util.UUID;

/** Proof that someone has just left a list, with which they can take that back. Only the service makes one. */
public final class Departure {
    final UUID list;
    final UUID member;
    final Membership membership;
    final Instant at;
    final long sharingRevision;

    Departure(UUID list, UUID member, Membership membership, Instant at, long sharingRevision) {
        this.list = list;
        this.member = member;
        this.membership = membership;
        this.at = at;
        this.sharingRevision = sharingRevision;
    }
}
