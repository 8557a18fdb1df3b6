package app.canopy.task;

import app.canopy.platform.Background;
import app.canopy.platform.ChangeFeed;
import app.canopy.platform.Minutes;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.concurrent.atomic.AtomicReference;
import org.springframework.stereotype.Service;

/** Empties old trash once an hour, starting in the first minute so that a server that is often off does too. */
@Service
class TrashEmptier {
    private static final Duration INTERVAL = Duration.ofHours(1);

    TrashEmptier(Trash trash, ChangeFeed feed, Background background, Clock clock) {
        var due = new AtomicReference<>(Instant.MIN);
        feed.subscribe(Minutes.TOPIC, () -> {
            Instant now = clock.instant();
            if (!now.isBefore(due.get())) {
                due.set(now.plus(INTERVAL));
                background.executor().execute(trash::purge);
            }
        });
    }
}
