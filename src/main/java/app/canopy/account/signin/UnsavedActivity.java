package app.canopy.account.signin;

import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;

/** What users did while the database could not be written to, so that an outage or a full disk times nobody out. */
final class UnsavedActivity {

    /** Activity with no gap as long as the idle time-out. */
    private record Stretch(Instant from, Instant to) {}

    private final Map<UUID, Stretch> bySignIn = new ConcurrentHashMap<>();
    private final Duration idleTimeout;

    UnsavedActivity(Duration idleTimeout) {
        this.idleTimeout = idleTimeout;
    }

    void note(UUID signIn, Instant now) {
        bySignIn.merge(
                signIn,
                new Stretch(now, now),
                (known, latest) -> continues(known.to, now) ? new Stretch(known.from, now) : known);
    }

    void forget(UUID signIn) {
        bySignIn.remove(signIn);
    }

    /** Activity that began after the time-out revives nothing. */
    Instant latest(UUID signIn, Instant saved) {
        Stretch unsaved = bySignIn.get(signIn);
        return unsaved != null && continues(saved, unsaved.from) && unsaved.to.isAfter(saved) ? unsaved.to : saved;
    }

    /** Hands each sign-in to {@code save}, and forgets it unless that throws. */
    void drain(Consumer<UUID> save) {
        bySignIn.forEach((signIn, stretch) -> {
            save.accept(signIn);
            bySignIn.remove(signIn, stretch);
        });
    }

    private boolean continues(Instant earlier, Instant later) {
        return later.isBefore(earlier.plus(idleTimeout));
    }
}
