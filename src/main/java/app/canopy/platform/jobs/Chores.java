package app.canopy.platform.jobs;

import static app.canopy.schema.Tables.APP_LOCK;

import app.canopy.platform.db.Database;
import app.canopy.platform.db.Fault;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.platform.feed.Minutes;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.stereotype.Service;

/** Runs every {@link Chore} in the first minute of an hour in which this server is up and no other has yet. */
@Service
class Chores {
    private static final Logger LOG = LoggerFactory.getLogger(Chores.class);

    private final List<Chore> chores;
    private final Database database;
    private final AtomicLong lastHourSeen = new AtomicLong();

    Chores(List<Chore> chores, Database database, ChangeFeed feed, Background background, Clock clock) {
        this.chores = chores;
        this.database = database;
        feed.subscribe(Minutes.TOPIC, () -> {
            long hour = Duration.ofMillis(clock.millis()).toHours();
            if (lastHourSeen.getAndSet(hour) != hour) {
                background.executor().execute(() -> guarded(() -> runIfFirst(hour)));
            }
        });
    }

    /** The next hour is that of a server whose clock is a little ahead. A later one is from a clock that was wrong. */
    private void runIfFirst(long hour) {
        boolean first = database.writeResult(transaction -> transaction
                        .sql()
                        .update(APP_LOCK)
                        .set(APP_LOCK.TAKEN, hour)
                        .where(APP_LOCK.NAME.eq("chores"), APP_LOCK.TAKEN.notBetween(hour, hour + 1))
                        .execute()
                == 1);
        if (first) {
            chores.forEach(Chores::guarded);
        }
    }

    private static void guarded(Chore chore) {
        try {
            chore.run();
        } catch (RuntimeException e) {
            if (Fault.report(e).isEmpty()) {
                LOG.error("Hourly housekeeping failed, and is tried again in an hour", e);
            }
        }
    }
}
