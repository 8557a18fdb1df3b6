package app.canopy.list.idempotency;

import java.util.UUID;

/**
 * A write with the key that its sender chose for it.
 *
 * @param fingerprint equal for two requests that ask the same
 */
public record KeyedRequest(UUID actor, String key, String fingerprint) {
    public static final int MAX_KEY_LENGTH = 255;
}
