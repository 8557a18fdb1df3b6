package app.canopy.account.token;

import java.time.Instant;
import java.util.Optional;
import java.util.UUID;

/** A token for a script, without its secret. */
public record PersonalToken(
        UUID id, String name, Access access, Instant createdAt, Instant expiresAt, Optional<Instant> usedAt) {}
