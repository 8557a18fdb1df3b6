package app.canopy.platform.db;

import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.sql.SQLTransientConnectionException;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.WeakHashMap;

/** A pool that lets nobody wait for a database which {@link OutageProbe} has found to be gone. */
final class GuardedPool extends HikariDataSource {

    private final Set<Connection> everLent = Collections.newSetFromMap(new WeakHashMap<>());
    private volatile boolean down;

    @Override
    public Connection getConnection() throws SQLException {
        if (down) {
            throw new SQLTransientConnectionException("It is not answering");
        }
        Connection lent = super.getConnection();
        synchronized (everLent) {
            everLent.add(lent.unwrap(Connection.class));
        }
        return lent;
    }

    boolean isDown() {
        return down;
    }

    /** Also frees the threads that are waiting for an answer. */
    void markDown() throws SQLException {
        down = true;
        List<Connection> waiting;
        synchronized (everLent) {
            waiting = List.copyOf(everLent);
            everLent.clear();
        }
        for (Connection connection : waiting) {
            connection.abort(Runnable::run);
        }
        renewConnections();
    }

    /** Fails until the pool has a connection to lend, which can be some seconds after the database is back. */
    void markUp() throws SQLException {
        super.getConnection().close();
        down = false;
    }

    void renewConnections() {
        getHikariPoolMXBean().softEvictConnections();
    }
}
