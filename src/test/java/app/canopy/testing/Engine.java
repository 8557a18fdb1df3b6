package app.canopy.testing;

import app.canopy.platform.db.DataSources;
import com.zaxxer.hikari.HikariDataSource;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.concurrent.atomic.AtomicInteger;

/** The two databases. Each call gives a new, empty one. */
public enum Engine {
    SQLITE,
    POSTGRES;

    private static final AtomicInteger CREATED = new AtomicInteger();

    public HikariDataSource create(Path folder) {
        return this == SQLITE ? DataSources.sqliteIn(folder) : DataSources.at(newPostgresUrl(), "postgres", null);
    }

    /** The address of a new database on a real PostgreSQL that all tests share. */
    public static String newPostgresUrl() {
        String name = "test" + CREATED.incrementAndGet();
        try (var connection = Server.INSTANCE.getPostgresDatabase().getConnection();
                var statement = connection.createStatement()) {
            statement.execute("create database " + name);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
        return Server.INSTANCE.getJdbcUrl("postgres", name);
    }

    private static final class Server {
        static final EmbeddedPostgres INSTANCE = start();

        private static EmbeddedPostgres start() {
            try {
                return EmbeddedPostgres.start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
