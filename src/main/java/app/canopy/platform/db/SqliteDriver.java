package app.canopy.platform.db;

import java.sql.Connection;
import java.sql.DriverManager;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.util.LinkedHashMap;
import java.util.Properties;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.sqlite.JDBC;
import org.sqlite.core.DB;
import org.sqlite.jdbc4.JDBC4Connection;
import org.sqlite.jdbc4.JDBC4PreparedStatement;

/** SQLite's driver, with the cache of prepared statements that it lacks and that PostgreSQL's has. */
public final class SqliteDriver extends JDBC {

    private static final int MAX_KEPT = 64;

    /** A pragma may act when it is prepared, so it must be prepared each time. */
    private static final Pattern WORTH_KEEPING = Pattern.compile("select |insert |update |delete ");

    // The pool warns of a driver that is not registered.
    static {
        try {
            DriverManager.registerDriver(new SqliteDriver());
        } catch (SQLException e) {
            throw new ExceptionInInitializerError(e);
        }
    }

    @Override
    public @Nullable Connection connect(String url, Properties options) throws SQLException {
        return acceptsURL(url) ? new KeepingConnection(url.strip(), options) : null;
    }

    /** The pool lends it to one thread at a time, and closing it frees its statements. */
    private static final class KeepingConnection extends JDBC4Connection {

        /** Longest unused first. */
        private final LinkedHashMap<String, KeptStatement> idle = new LinkedHashMap<>();

        KeepingConnection(String url, Properties options) throws SQLException {
            super(url, url.substring(PREFIX.length()), options);
        }

        @Override
        public PreparedStatement prepareStatement(String sql) throws SQLException {
            if (!WORTH_KEEPING.matcher(sql).lookingAt()) {
                return super.prepareStatement(sql);
            }
            checkOpen();
            KeptStatement kept = idle.remove(sql);
            return kept == null ? new KeptStatement(this, sql) : kept;
        }

        void keep(String sql, KeptStatement statement) throws SQLException {
            if (!idle.computeIfAbsent(sql, key -> statement).equals(statement)) {
                statement.free();
            } else if (idle.size() > MAX_KEPT) {
                idle.pollFirstEntry().getValue().free();
            }
        }
    }

    private static final class KeptStatement extends JDBC4PreparedStatement {

        private final KeepingConnection owner;

        KeptStatement(KeepingConnection owner, String sql) throws SQLException {
            super(owner, sql);
            this.owner = owner;
        }

        /** The driver frees a statement itself after some errors. */
        @Override
        public void close() throws SQLException {
            if (pointer.isClosed() || owner.isClosed() || getMaxRows() != 0) {
                free();
                return;
            }
            // An unfinished query would hold its snapshot of the database, and each insert starts one for its key.
            clearGeneratedKeys();
            rs.close();
            pointer.safeRunConsume(DB::reset);
            clearBatch();
            clearParameters();
            owner.keep(sql, this);
        }

        void free() throws SQLException {
            super.close();
        }
    }
}
