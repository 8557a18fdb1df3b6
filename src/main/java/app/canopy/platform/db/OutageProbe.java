package app.canopy.platform.db;

import app.canopy.platform.feed.ChangeFeed;
import java.sql.Connection;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/**
 * Asks PostgreSQL every second whether it is there. It has a connection of its own, so that neither a busy pool nor a
 * slow query looks like an outage.
 */
final class OutageProbe implements AutoCloseable {

    private static final Logger LOG = LoggerFactory.getLogger(OutageProbe.class);
    private static final int ANSWER_SECONDS = 3;
    private static final Duration CONNECT = Duration.ofSeconds(5);
    private static final String TOO_MANY_CONNECTIONS = "53300";

    private final GuardedPool pool;
    private final ChangeFeed feed;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("outages").daemon().factory());
    private @Nullable Connection probe;

    OutageProbe(GuardedPool pool, ChangeFeed feed) {
        this.pool = pool;
        this.feed = feed;
    }

    @SuppressWarnings("FutureReturnValueIgnored") // Each look reports its own failure.
    void start() {
        timer.scheduleWithFixedDelay(this::look, 0, 1, TimeUnit.SECONDS);
    }

    @Override
    public void close() {
        if (!timer.isShutdown()) {
            timer.execute(this::dropProbe);
            timer.shutdown();
        }
    }

    private void look() {
        try {
            ask();
            if (pool.isDown()) {
                pool.markUp();
                LOG.info("The database is back");
                // Open tabs may have failed to read, or missed what other servers wrote.
                feed.publishEverything();
            }
        } catch (SQLException | RuntimeException e) {
            if (!pool.isDown() && !timer.isShutdown()) {
                LOG.error("The database is not answering. Canopy keeps trying: {}", e.getMessage());
                giveUpWaiting();
            }
        }
    }

    /** One dead connection is no outage if a new one works, as after a failover. */
    private void ask() throws SQLException {
        if (probe != null && !probe.isValid(ANSWER_SECONDS)) {
            dropProbe();
            pool.renewConnections();
        }
        if (probe == null) {
            try {
                probe = DataSources.connectBeside(pool, "canopy-health", CONNECT);
            } catch (SQLException e) {
                // That is an answer, and the pool's connections may be the very ones that fill the database.
                if (!TOO_MANY_CONNECTIONS.equals(e.getSQLState())) {
                    throw e;
                }
            }
        }
    }

    private void giveUpWaiting() {
        try {
            pool.markDown();
        } catch (SQLException e) {
            LOG.debug("A connection is left to its time-out", e);
        }
    }

    private void dropProbe() {
        try {
            if (probe != null) {
                probe.close();
            }
        } catch (SQLException e) {
            LOG.debug("The probe was closed already", e);
        }
        probe = null;
    }
}
