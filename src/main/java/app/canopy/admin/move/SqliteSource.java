package app.canopy.admin.move;

import app.canopy.platform.StartFailure;
import app.canopy.platform.db.Migrations;
import app.canopy.platform.db.Snapshots;
import java.io.IOException;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import org.flywaydb.core.api.MigrationVersion;

/** The SQLite database, open for reading only, as it was at one moment. */
final class SqliteSource implements AutoCloseable {
    private final Path file;
    private final Connection connection;
    private final List<String> dataVersion;

    SqliteSource(Path file) throws SQLException, IOException {
        if (!Files.isRegularFile(file)) {
            throw new StartFailure("there is no database at " + file
                    + ". Give the server's own --canopy.data-dir, or name the file after the command.");
        }
        this.file = file;
        requireUnused(file);
        connection = Snapshots.openToRead(file);
        try {
            dataVersion = Sql.texts(connection, "pragma data_version");
            connection.setAutoCommit(false);
            requireSoundAndCurrent();
        } catch (SQLException | RuntimeException e) {
            connection.close();
            throw e;
        }
    }

    List<String> tables() throws SQLException {
        return Sql.texts(
                        connection,
                        "select name from sqlite_schema where type = 'table' and name not glob 'sqlite_*' order by name")
                .stream()
                .filter(name -> !name.equals(Table.HISTORY))
                .toList();
    }

    void read(Table table, Table.RowReader reader) throws SQLException, IOException {
        table.readSqlite(connection, reader);
    }

    long count(Table table) throws SQLException {
        return Long.parseLong(
                Sql.texts(connection, "select count(*) from " + table.quoted()).getFirst());
    }

    /** Refuses if anything was written since the moment that was read, or if a server has started meanwhile. */
    void closeIfUndisturbed() throws SQLException, IOException {
        connection.setAutoCommit(true);
        if (!Sql.texts(connection, "pragma data_version").equals(dataVersion)) {
            throw new StartFailure(file + " was written to during the move. Stop what uses it, then move again.");
        }
        connection.close();
        requireUnused(file);
    }

    @Override
    public void close() throws SQLException {
        connection.close();
    }

    private void requireSoundAndCurrent() throws SQLException {
        if (!Sql.texts(connection, "pragma integrity_check(1)").equals(List.of("ok"))) {
            throw new StartFailure(file + " is damaged. Restore a backup, then move.");
        }
        MigrationVersion version = Migrations.requireKnown(connection, file.toString())
                .orElseThrow(() -> new StartFailure(file + " is not a database of Canopy."));
        if (!Migrations.isLatest(version)) {
            throw new StartFailure(
                    file + " is from an older version. Start this version on it once, stop it, then move.");
        }
    }

    /**
     * A server holds a shared lock on the file even while it is idle, and would go on to save changes that never arrive.
     * Only a channel that may write can try for the other kind of lock. It writes nothing.
     */
    private static void requireUnused(Path file) throws IOException {
        if (Files.isWritable(file)) {
            try (FileChannel channel = FileChannel.open(file, StandardOpenOption.WRITE)) {
                if (channel.tryLock() == null) {
                    throw new StartFailure("a server or another program is using " + file + ". Stop it, then move.");
                }
            }
        }
    }
}
