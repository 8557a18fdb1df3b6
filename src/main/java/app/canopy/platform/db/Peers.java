package app.canopy.platform.db;

import app.canopy.platform.feed.ChangeFeed;
import app.canopy.platform.feed.Changes;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.SQLException;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Hears the other servers on the same PostgreSQL, and catches up after a time in which it could not. */
public final class Peers implements AutoCloseable {
    static final Duration PATIENCE = Duration.ofSeconds(10);

    private static final Logger LOG = LoggerFactory.getLogger(Peers.class);
    private static final String ECHO = "echo";

    /** Longer than the time for which the pool trusts a connection that it has just used. */
    private static final long FIRST_PAUSE_MS = 600;

    private static final long LONGEST_PAUSE_MS = 5_000;

    private final HikariDataSource pool;
    private final Database database;
    private final ChangeFeed feed;
    private final SharedCounts counts;
    private final Duration patience;

    private volatile boolean closed;
    private volatile @Nullable ListeningConnection current;
    private volatile @Nullable Thread thread;

    public Peers(HikariDataSource pool, Database database, ChangeFeed feed, SharedCounts counts, Duration patience) {
        this.pool = pool;
        this.database = database;
        this.feed = feed;
        this.counts = counts;
        this.patience = patience;
    }

    /** Returns at once. On SQLite there is nobody to hear. */
    public void start() {
        if (database.isShared()) {
            thread = Thread.ofPlatform().name("peers").daemon().start(this::keepListening);
        }
    }

    @Override
    public void close() {
        closed = true;
        ListeningConnection connection = current;
        if (connection != null) {
            connection.close();
        }
        Thread listening = thread;
        if (listening != null) {
            listening.interrupt();
        }
    }

    private void keepListening() {
        long pause = 0;
        while (!closed) {
            try (var connection = new ListeningConnection(pool, patience)) {
                current = connection;
                connection.listen();
                awaitEcho(connection);
                if (pause > 0) {
                    LOG.info("Changes from other servers arrive again");
                }
                pause = 0;
                feed.publishEverything();
                while (!closed) {
                    connection.next().forEach(this::take);
                }
            } catch (SQLException | RuntimeException e) {
                if (pause == 0 && !closed) {
                    LOG.warn("Changes from other servers do not arrive, and are caught up later: {}", e.getMessage());
                }
                pause = Math.clamp(2 * pause, FIRST_PAUSE_MS, LONGEST_PAUSE_MS);
                rest(pause);
            }
        }
    }

    /** Proves that notices get through, and that the pool is ready for all the reading that comes next. */
    private void awaitEcho(ListeningConnection connection) throws SQLException {
        var echo = new NotifyMessage(
                database.name(), ECHO, List.of(UUID.randomUUID().toString()));
        echo.send(database.sql());
        long deadline = System.nanoTime() + patience.toNanos();
        while (!connection.next().contains(echo)) {
            if (System.nanoTime() - deadline > 0) {
                throw new SQLException("LISTEN receives nothing. A pooler such as PgBouncer must be in session mode.");
            }
        }
    }

    private void take(NotifyMessage message) {
        if (message.sender().equals(database.name())) {
            return;
        }
        switch (message.subject()) {
            case Database.CHANGED -> Changes.ofWords(message.words()).publish(feed);
            case SharedCounts.COUNTED -> message.words().forEach(counts::heard);
            default -> {}
        }
    }

    /** A little longer at random, so that the servers do not all come back together. */
    private void rest(long millis) {
        try {
            Thread.sleep(closed ? 0 : millis + ThreadLocalRandom.current().nextLong(millis / 4));
        } catch (InterruptedException stopped) {
            closed = true;
        }
    }
}
