package app.canopy.platform.db;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.postgresql.PGConnection;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** A connection that receives {@link NotifyMessage}s. It is not the pool's, which would lend it out and retire it. */
final class ListeningConnection implements AutoCloseable {
    private static final Logger LOG = LoggerFactory.getLogger(ListeningConnection.class);

    private final Connection connection;
    private final Duration patience;

    /** @param patience how long it waits for a notice, and how long for an answer */
    ListeningConnection(HikariDataSource pool, Duration patience) throws SQLException {
        this.connection = DataSources.connectBeside(pool, "canopy-listener", patience);
        this.patience = patience;
    }

    void listen() throws SQLException {
        try (Statement statement = connection.createStatement()) {
            statement.execute("listen " + NotifyMessage.CHANNEL);
        }
    }

    /** Waits for notices. If none comes, it makes sure that the silence is not that of a dead connection. */
    @SuppressWarnings("FutureReturnValueIgnored") // The alarm has no result.
    List<NotifyMessage> next() throws SQLException {
        // The driver has no time limit for the rest of a message whose first byte has come.
        var alarm = new CompletableFuture<Boolean>();
        alarm.completeOnTimeout(true, 3 * patience.toMillis(), TimeUnit.MILLISECONDS)
                .thenRun(this::close);
        try {
            var received = connection.unwrap(PGConnection.class).getNotifications((int) patience.toMillis());
            if (received.length == 0) {
                listen();
            }
            return Stream.of(received)
                    .flatMap(notification -> NotifyMessage.read(notification.getParameter()).stream())
                    .toList();
        } finally {
            alarm.cancel(false);
        }
    }

    /** From any thread, and without waiting for the database. */
    @Override
    public void close() {
        try {
            connection.abort(Runnable::run);
        } catch (SQLException e) {
            LOG.debug("The listening connection could not be closed", e);
        }
    }
}
