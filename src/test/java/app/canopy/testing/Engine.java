package app.canopy.testing;

import app.canopy.platform.db.DataSources;
import app.canopy.platform.db.Database;
import app.canopy.platform.feed.ChangeFeed;
import com.zaxxer.hikari.HikariDataSource;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicInteger;
import org.springframework.util.FileSystemUtils;

/** The two databases. Each call gives a new one. */
public enum Engine {
    SQLITE,
    POSTGRES;

    private static final String SQLITE_FILE = "canopy.db";
    private static final AtomicInteger CREATED = new AtomicInteger();

    /** A database without tables. */
    public HikariDataSource create(Path folder) {
        return this == SQLITE ? DataSources.sqliteIn(folder) : postgresAt(newPostgresUrl());
    }

    /** A database with the current schema and no data, copied from one that was migrated once. */
    public HikariDataSource migrated(Path folder) {
        if (this == POSTGRES) {
            return postgresAt(urlOf(copyOf(PostgresTemplate.NAME)));
        }
        try {
            Files.write(Files.createDirectories(folder).resolve(SQLITE_FILE), SqliteTemplate.BYTES);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return DataSources.sqliteIn(folder);
    }

    /** Frees a database whose pool is closed. Removing hundreds as the JVM ends would take half a minute. */
    public void discard(HikariDataSource pool) {
        if (this == POSTGRES) {
            execute("drop database " + pool.getJdbcUrl().replaceAll(".*/|\\?.*", "") + " with (force)");
        }
    }

    /** The address of a new database without tables, on a real PostgreSQL that all tests in this JVM share. */
    public static String newPostgresUrl() {
        return urlOf(copyOf("template1"));
    }

    private static String copyOf(String template) {
        String name = "test" + CREATED.incrementAndGet();
        execute("create database " + name + " template " + template);
        return name;
    }

    private static void execute(String sql) {
        try (var connection = Server.INSTANCE.getPostgresDatabase().getConnection();
                var statement = connection.createStatement()) {
            statement.execute(sql);
        } catch (SQLException e) {
            throw new IllegalStateException(e);
        }
    }

    private static String urlOf(String database) {
        return Server.INSTANCE.getJdbcUrl("postgres", database);
    }

    private static HikariDataSource postgresAt(String url) {
        return DataSources.at(url, "postgres", null);
    }

    private static void migrate(HikariDataSource pool) {
        try (pool) {
            Database.open(pool, new ChangeFeed());
        }
    }

    private static final class SqliteTemplate {
        static final byte[] BYTES = make();

        private static byte[] make() {
            try {
                Path folder = Files.createTempDirectory("template");
                migrate(DataSources.sqliteIn(folder));
                byte[] bytes = Files.readAllBytes(folder.resolve(SQLITE_FILE));
                FileSystemUtils.deleteRecursively(folder);
                return bytes;
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }

    private static final class PostgresTemplate {
        static final String NAME = copyOf("template1");

        static {
            migrate(postgresAt(urlOf(NAME)));
        }
    }

    private static final class Server {
        static final EmbeddedPostgres INSTANCE = start();

        private static EmbeddedPostgres start() {
            try {
                return EmbeddedPostgres.builder()
                        // It would visit every finished test's database each minute, and change plans under a test.
                        .setServerConfig("autovacuum", "off")
                        .setPGStartupWait(Duration.ofMinutes(1))
                        .start();
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
