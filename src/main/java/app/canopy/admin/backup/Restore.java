package app.canopy.admin.backup;

import app.canopy.platform.StartFailure;
import app.canopy.platform.db.DataSources;
import app.canopy.platform.db.Migrations;
import app.canopy.platform.db.Snapshot;
import app.canopy.platform.db.Snapshots;
import app.canopy.platform.jobs.Command;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.springframework.core.env.Environment;
import org.sqlite.SQLiteConfig;
import org.sqlite.SQLiteConnection;
import org.sqlite.SQLiteErrorCode;

/** Replaces the data with a backup's, and keeps what it replaces. */
public final class Restore implements Command {
    @Override
    public String run(List<String> arguments, Environment environment) {
        if (arguments.size() != 1) {
            throw new StartFailure("name one backup, as in: java -jar canopy.jar restore <file>");
        }
        Snapshots snapshots;
        try (var pool = DataSources.from(environment)) {
            snapshots = Snapshots.of(pool)
                    .orElseThrow(() ->
                            new StartFailure("this command restores SQLite only. For PostgreSQL, use pg_restore."));
        }
        Path backup = find(arguments.getFirst(), snapshots);
        Path live = snapshots.databaseFile();
        try {
            Path staged = Files.createTempFile(live.getParent(), "restoring-", ".db");
            try {
                stage(backup, staged);
                return "Restored " + backup + " to " + live + ". Everyone has to sign in again."
                        + replace(snapshots, staged)
                                .map(kept -> " The data from before is in " + kept + ".")
                                .orElse("");
            } finally {
                Files.deleteIfExists(staged);
            }
        } catch (IOException | SQLException e) {
            throw new StartFailure(live + " could not be replaced: " + e.getMessage());
        }
    }

    private static Path find(String given, Snapshots snapshots) {
        return Stream.of(Path.of(given), snapshots.folder().resolve(given))
                .filter(Files::isRegularFile)
                .findFirst()
                .orElseThrow(() ->
                        new StartFailure("there is no file " + given + ", here or in " + snapshots.folder() + "."))
                .toAbsolutePath()
                .normalize();
    }

    private static void stage(Path backup, Path staged) throws IOException, SQLException {
        try (Connection source = Snapshots.openToRead(backup)) {
            requireSound(source, backup);
            Snapshots.copy(source, staged);
        } catch (SQLException e) {
            if (isDamage(e)) {
                throw notABackup(backup);
            }
            throw e;
        }
        // A sign-in or a link that was ended after the backup must not come back with it.
        try (Connection copy = connect(staged);
                Statement statement = copy.createStatement()) {
            for (String table : List.of("sign_in", "account_link")) {
                if (Migrations.hasTable(copy, table)) {
                    statement.executeUpdate("delete from " + table);
                }
            }
        }
    }

    private static void requireSound(Connection source, Path backup) throws SQLException {
        try (Statement statement = source.createStatement();
                ResultSet verdict = statement.executeQuery("pragma integrity_check(1)")) {
            if (!verdict.next() || !"ok".equals(verdict.getString(1))) {
                throw notABackup(backup);
            }
        }
        if (Migrations.requireKnown(source, backup.toString()).isEmpty() || !Migrations.hasTable(source, "task_list")) {
            throw notABackup(backup);
        }
    }

    /** Returns where the data from before is kept, if there was any. */
    private static Optional<Path> replace(Snapshots snapshots, Path staged) throws IOException, SQLException {
        Path live = snapshots.databaseFile();
        if (!Files.exists(live)) {
            swapFiles(live, staged);
            return Optional.empty();
        }
        // A server's connections hold a shared lock even while idle, so this one is had only when there is no server.
        try (Connection only = connect(live);
                Statement statement = only.createStatement()) {
            statement.execute("pragma locking_mode = exclusive");
            statement.execute("begin exclusive");
            statement.execute("commit");
            Snapshot before = snapshots.take(only, Snapshot.Kind.REPLACED, Instant.now());
            int outcome = only.unwrap(SQLiteConnection.class).getDatabase().restore("main", staged.toString(), null);
            if (outcome != SQLiteErrorCode.SQLITE_OK.code) {
                throw new SQLException(SQLiteErrorCode.getErrorCode(outcome).message, null, outcome);
            }
            return Optional.of(snapshots.fileOf(before));
        } catch (SQLException e) {
            if (is(e, SQLiteErrorCode.SQLITE_BUSY)) {
                throw inUse(live);
            }
            if (!isDamage(e)) {
                throw e;
            }
        }
        // SQLite gives up on a damaged file before it would notice another program's lock.
        try (FileChannel file = FileChannel.open(live, StandardOpenOption.WRITE)) {
            if (file.tryLock() == null) {
                throw inUse(live);
            }
        }
        return Optional.of(swapFiles(live, staged));
    }

    /** A journal that was left behind would be played into the restored file, so it is set aside too. */
    private static Path swapFiles(Path live, Path staged) throws IOException {
        String aside = live + ".damaged-" + Instant.now().getEpochSecond();
        for (String suffix : List.of("-wal", "-shm", "-journal", "")) {
            if (Files.exists(Path.of(live + suffix))) {
                Files.move(Path.of(live + suffix), Path.of(aside + suffix));
            }
        }
        Files.move(staged, live, StandardCopyOption.ATOMIC_MOVE);
        return Path.of(aside);
    }

    private static Connection connect(Path file) throws SQLException {
        var config = new SQLiteConfig();
        config.enforceForeignKeys(true);
        config.setBusyTimeout(500);
        return config.createConnection("jdbc:sqlite:" + file.toUri());
    }

    private static boolean isDamage(SQLException failure) {
        return is(failure, SQLiteErrorCode.SQLITE_CORRUPT) || is(failure, SQLiteErrorCode.SQLITE_NOTADB);
    }

    /** The upper bits of a code only refine it. */
    private static boolean is(SQLException failure, SQLiteErrorCode code) {
        return (failure.getErrorCode() & 0xff) == code.code;
    }

    private static StartFailure notABackup(Path file) {
        return new StartFailure(file + " is damaged, or is not a backup of Canopy.");
    }

    private static StartFailure inUse(Path live) {
        return new StartFailure("a server or another program is using " + live + ". Stop it, then restore.");
    }
}
