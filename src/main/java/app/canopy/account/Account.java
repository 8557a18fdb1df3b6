package app.canopy.account;

import java.time.Instant;
import java.util.UUID;

/** A user, without their password. */
public record Account(UUID id, String username, Role role, Status status, Preferences preferences, Instant createdAt) {

    public enum Status {
        /** Has not chosen a password yet. */
        INVITED,
        ACTIVE,
        DISABLED
    }

    public boolean isActive() {
        return status == Status.ACTIVE;
    }

    /** An admin has every role. */
    public boolean hasRole(Role wanted) {
        return isActive() && (role == wanted || role == Role.ADMIN);
    }
}
