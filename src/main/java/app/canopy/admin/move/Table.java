package app.canopy.admin.move;

import java.io.IOException;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;

/** A table that the migrations make, and how to read its values as the same text from either database. */
record Table(String name, List<Column> columns) {
    /** Flyway's own, which describes each database itself. */
    static final String HISTORY = "flyway_schema_history";

    private static final int ROWS_AT_ONCE = 200;

    record Column(String name, boolean isBoolean) {}

    interface RowReader {
        /** Takes each value as UTF-8 bytes, so that nothing is repaired unnoticed on the way. */
        void read(List<Optional<byte[]>> values) throws IOException;
    }

    static String quote(String name) {
        return '"' + name.replace("\"", "\"\"") + '"';
    }

    String quoted() {
        return quote(name);
    }

    String columnList() {
        return each(column -> quote(column.name));
    }

    /** With the table's name, or SQLite would take a column that it lacks for a string. */
    void readSqlite(Connection sqlite, RowReader reader) throws SQLException, IOException {
        read(sqlite, each(column -> quoted() + "." + quote(column.name)), reader);
    }

    /** SQLite holds a boolean as 0 or 1. */
    void readPostgres(Connection postgres, RowReader reader) throws SQLException, IOException {
        read(postgres, each(column -> quote(column.name) + (column.isBoolean ? "::integer::text" : "::text")), reader);
    }

    private void read(Connection connection, String values, RowReader reader) throws SQLException, IOException {
        try (Statement query = connection.createStatement()) {
            query.setFetchSize(ROWS_AT_ONCE);
            try (ResultSet rows = query.executeQuery("select " + values + " from " + quoted())) {
                while (rows.next()) {
                    var row = new ArrayList<Optional<byte[]>>(columns.size());
                    for (int index = 1; index <= columns.size(); index++) {
                        row.add(Optional.ofNullable(rows.getBytes(index)));
                    }
                    reader.read(row);
                }
            }
        }
    }

    private String each(Function<Column, String> text) {
        return columns.stream().map(text).collect(Collectors.joining(", "));
    }
}
