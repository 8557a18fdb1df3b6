package app.canopy.platform.db;

import static java.util.Objects.requireNonNull;

import app.canopy.platform.StartFailure;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.Stream;
import org.flywaydb.core.Flyway;
import org.flywaydb.core.api.MigrationVersion;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/** Brings a database up to this version's schema: after a backup, and never from a newer one. */
public final class Migrations {
    private static final Logger LOG = LoggerFactory.getLogger(Migrations.class);
    private static final String HISTORY = "flyway_schema_history";
    private static final MigrationVersion LATEST = latestKnown();

    private Migrations() {}

    static void apply(HikariDataSource pool) {
        String place = DataSources.describe(pool);
        Optional<Snapshots> snapshots = Snapshots.of(pool).filter(found -> Files.exists(found.databaseFile()));
        snapshots.ifPresent(found -> requireKnownUntouched(found.databaseFile()));
        Optional<MigrationVersion> version;
        Optional<Path> backup;
        try (Connection connection = pool.getConnection()) {
            version = requireKnown(connection, place);
            backup = version.filter(found -> found.compareTo(LATEST) < 0)
                    .flatMap(older -> snapshots)
                    .map(folder -> backUp(connection, folder));
        } catch (SQLException e) {
            throw new StartFailure("the database " + place + " cannot be opened: " + e.getMessage());
        }
        try {
            // Another server may be migrating, for however long that takes.
            Flyway.configure().dataSource(pool).lockRetryCount(-1).load().migrate();
        } catch (RuntimeException failure) {
            // A server that is restarted after each failure would otherwise fill the disk with copies.
            try (Connection connection = pool.getConnection()) {
                if (backup.isPresent() && versionOf(connection).equals(version)) {
                    Files.delete(backup.get());
                    LOG.info("The upgrade changed nothing, so its backup was removed");
                }
            } catch (IOException | SQLException again) {
                failure.addSuppressed(again);
            }
            throw failure;
        }
    }

    /** Gives the schema's version, which is empty if Canopy has never used the database, and refuses a newer one. */
    public static Optional<MigrationVersion> requireKnown(Connection connection, String place) throws SQLException {
        Optional<MigrationVersion> version = versionOf(connection);
        if (version.filter(found -> found.compareTo(LATEST) > 0).isPresent()) {
            throw new StartFailure("the database " + place + " comes from a newer version of Canopy (schema "
                    + version.get() + "; this one knows up to " + LATEST
                    + ") and was left as it is. Run the newer version, or restore a backup from before the upgrade.");
        }
        return version;
    }

    public static boolean isLatest(MigrationVersion version) {
        return version.equals(LATEST);
    }

    public static boolean hasTable(Connection connection, String name) throws SQLException {
        try (ResultSet tables = connection.getMetaData().getTables(null, connection.getSchema(), name, null)) {
            return tables.next();
        }
    }

    private static void requireKnownUntouched(Path file) {
        try (Connection readOnly = Snapshots.openToRead(file)) {
            requireKnown(readOnly, file.toString());
        } catch (SQLException needsRecovery) {
            LOG.debug("The version is checked once the database is open for writing", needsRecovery);
        }
    }

    private static Optional<MigrationVersion> versionOf(Connection connection) throws SQLException {
        var versions = new ArrayList<MigrationVersion>();
        if (hasTable(connection, HISTORY)) {
            try (Statement query = connection.createStatement();
                    ResultSet rows =
                            query.executeQuery("select version from " + HISTORY + " where version is not null")) {
                while (rows.next()) {
                    versions.add(MigrationVersion.fromVersion(rows.getString(1)));
                }
            }
        }
        return versions.stream().max(Comparator.naturalOrder());
    }

    private static Path backUp(Connection connection, Snapshots snapshots) {
        try {
            Snapshot taken = snapshots.take(connection, Snapshot.Kind.UPGRADE, Instant.now());
            LOG.info("Before its upgrade, the database was backed up to {}", snapshots.fileOf(taken));
            return snapshots.fileOf(taken);
        } catch (IOException | SQLException e) {
            throw new StartFailure("the database needs an upgrade, but could not be backed up to " + snapshots.folder()
                    + " first (" + e.getMessage() + "). Make sure that the folder is writable and the disk has room.");
        }
    }

    /** From the files' names, since Flyway tells only with a connection that may write. */
    private static MigrationVersion latestKnown() {
        try {
            return Stream.of(new PathMatchingResourcePatternResolver(Migrations.class.getClassLoader())
                            .getResources("classpath*:db/migration/V*__*.sql"))
                    .map(script -> MigrationVersion.fromVersion(
                            requireNonNull(script.getFilename()).replaceAll("^V|__.*", "")))
                    .max(Comparator.naturalOrder())
                    .orElseThrow();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }
}
