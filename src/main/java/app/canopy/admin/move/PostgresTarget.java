package app.canopy.admin.move;

import app.canopy.platform.StartFailure;
import app.canopy.platform.db.DataSources;
import app.canopy.platform.db.Database;
import app.canopy.platform.feed.ChangeFeed;
import com.zaxxer.hikari.HikariDataSource;
import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.sql.Types;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.flywaydb.core.api.FlywayException;
import org.postgresql.Driver;
import org.postgresql.PGConnection;
import org.postgresql.copy.PGCopyOutputStream;
import org.postgresql.util.PSQLException;
import org.postgresql.util.ServerErrorMessage;
import org.springframework.core.env.Environment;

/** The PostgreSQL database, and the one transaction in which it is filled. Closing it before the commit undoes that. */
final class PostgresTarget implements AutoCloseable {
    /** The one table in which the migrations themselves put rows. */
    private static final String SEEDED = "app_lock";

    /** The driver would log a malformed address whole, with any password in it. */
    private static final Pattern URL = Pattern.compile("(jdbc:postgresql:(?://[^/@?;=]+/)?[^/@?;&=]*)(?:\\?.*)?");

    private static final Pattern SPOT = Pattern.compile("COPY (\\w+), line (\\d+(?:, column \\w+)?)");

    private static final String FOREIGN_KEYS = " from pg_constraint where contype = 'f'"
            + " and connamespace = (select oid from pg_namespace where nspname = current_schema())";

    private final String place;
    private final HikariDataSource pool;
    private final Connection connection;
    private List<String> foreignKeys = List.of();

    PostgresTarget(Environment environment) throws SQLException {
        place = placeIn(environment);
        pool = DataSources.from(environment);
        try {
            connection = pool.getConnection();
        } catch (SQLException e) {
            pool.close();
            throw e;
        }
    }

    /** The address without its options. */
    static String placeIn(Environment environment) {
        String url = environment.getProperty("spring.datasource.url", "");
        Matcher parts = URL.matcher(url);
        if (!parts.matches() || Driver.parseURL(url, null) == null) {
            throw new StartFailure("name the PostgreSQL database to move to, with its password in"
                    + " SPRING_DATASOURCE_PASSWORD, as in: " + MoveToPostgresql.USAGE);
        }
        return parts.group(1);
    }

    /** Leaves out the row that PostgreSQL quotes, which may be private. */
    static String reasonOf(Throwable failure) {
        for (Throwable cause = failure; cause != null; cause = cause.getCause()) {
            ServerErrorMessage told = cause instanceof PSQLException refusal ? refusal.getServerErrorMessage() : null;
            if (told != null) {
                Matcher spot = SPOT.matcher(String.valueOf(told.getWhere()));
                return told.getMessage()
                        + (spot.find() ? " (table %s, row %s)".formatted(spot.group(1), spot.group(2)) : "");
            }
        }
        return String.valueOf(failure.getMessage());
    }

    /** Creates the tables, and keeps everyone else out of them until the end. */
    List<Table> begin() throws SQLException {
        if (!Sql.texts(connection, "show server_encoding").equals(List.of("UTF8"))) {
            throw new StartFailure(place + " is not encoded in UTF-8. Create it with: createdb -E UTF8 -T template0");
        }
        // Before the migrations too, which would otherwise upgrade an installation that is in use.
        requireEmpty();
        try {
            Database.open(pool, new ChangeFeed());
        } catch (FlywayException e) {
            throw new StartFailure("the tables could not be created in " + place + ": " + reasonOf(e));
        }
        connection.setNetworkTimeout(Runnable::run, 0);
        connection.setAutoCommit(false);
        Sql.run(connection, List.of("set local statement_timeout = 0", "set local lock_timeout = '30s'"));
        var tables = new ArrayList<Table>();
        for (String name : tableNames()) {
            if (!name.equals(Table.HISTORY)) {
                Sql.run(connection, List.of("lock table " + Table.quote(name)));
                tables.add(describe(name));
            }
        }
        requireEmpty();
        Sql.run(connection, List.of("delete from " + SEEDED));
        dropForeignKeys();
        return tables;
    }

    /** Returns the digest of what the source gave. */
    TableDigest fill(Table table, SqliteSource source) throws SQLException, IOException {
        var digest = new TableDigest();
        try (var out = new PGCopyOutputStream(
                connection.unwrap(PGConnection.class),
                "copy " + table.quoted() + " (" + table.columnList() + ") from stdin")) {
            source.read(table, row -> {
                digest.add(row);
                out.write(CopyText.lineOf(row));
            });
        }
        Sql.run(connection, List.of("analyze " + table.quoted()));
        return digest;
    }

    /** Checks every reference, too. */
    void restoreForeignKeys() throws SQLException {
        Sql.run(connection, foreignKeys);
    }

    TableDigest digestOf(Table table) throws SQLException, IOException {
        var digest = new TableDigest();
        table.readPostgres(connection, digest::add);
        return digest;
    }

    void commit() {
        try {
            connection.commit();
        } catch (SQLException e) {
            throw new StartFailure(place + " did not confirm the commit (" + reasonOf(e)
                    + "). Move again: if that finds the database not empty, all of the data has arrived after all.");
        }
    }

    @Override
    public void close() throws SQLException {
        try (pool) {
            connection.close();
        }
    }

    /** Without them rows can come in any order, also those that refer to their own table. */
    private void dropForeignKeys() throws SQLException {
        foreignKeys = Sql.texts(
                connection,
                "select format('alter table %s add constraint %I %s', conrelid::regclass, conname,"
                        + " pg_get_constraintdef(oid))" + FOREIGN_KEYS);
        Sql.run(
                connection,
                Sql.texts(
                        connection,
                        "select format('alter table %s drop constraint %I', conrelid::regclass, conname)"
                                + FOREIGN_KEYS));
    }

    /** Canopy's tables with no rows count as empty, since a move that failed leaves them. */
    private void requireEmpty() throws SQLException {
        List<String> names = tableNames();
        for (String name : names) {
            if (!names.contains(Table.HISTORY)
                    || (!name.equals(Table.HISTORY) && !name.equals(SEEDED) && hasRows(name))) {
                throw new StartFailure(place + " is not empty (see its table " + name
                        + "). Move to a new database, on which no server has been started.");
            }
        }
    }

    private boolean hasRows(String table) throws SQLException {
        return !Sql.texts(connection, "select 1 from " + Table.quote(table) + " limit 1")
                .isEmpty();
    }

    private List<String> tableNames() throws SQLException {
        return Sql.texts(connection, "select tablename from pg_tables where schemaname = current_schema() order by 1");
    }

    private Table describe(String name) throws SQLException {
        try (Statement query = connection.createStatement();
                ResultSet none = query.executeQuery("select * from " + Table.quote(name) + " limit 0")) {
            var shape = none.getMetaData();
            var columns = new ArrayList<Table.Column>();
            for (int index = 1; index <= shape.getColumnCount(); index++) {
                columns.add(new Table.Column(shape.getColumnName(index), shape.getColumnType(index) == Types.BIT));
            }
            return new Table(name, columns);
        }
    }
}
