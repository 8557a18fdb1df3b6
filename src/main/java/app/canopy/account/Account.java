package app.canopy.account;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** A user, without their password. */
public record Account(
        UUID id,
        String username,
        Optional<String> displayName,
        Role role,
        Status status,
        Preferences preferences,
        Instant createdAt) {
    public enum Status {
        /** Has not chosen a password yet. */
        INVITED,
        ACTIVE,
        DISABLED
    }

    public String name() {
        return displayName.orElse(username);
    }

    public boolean isActive() {
        return status == Status.ACTIVE;
    }

    public boolean hasRole(Role wanted) {
        return isActive() && role.includes(wanted);
    }

    public boolean hasPermission(Permission wanted) {
        return hasRole(wanted.lowestRole);
    }
}
