package app.canopy.compatibility;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.canopy.platform.db.Database;
import com.zaxxer.hikari.HikariDataSource;
import java.sql.Connection;
import java.sql.SQLException;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.flywaydb.core.Flyway;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.springframework.core.io.ByteArrayResource;
import org.springframework.core.io.support.EncodedResource;
import org.springframework.jdbc.datasource.init.ScriptUtils;

/** A database's rows as inserts that run on both engines, below comments that give its schema and its secrets. */
record Dump(String name, String sql) {

    static final String HISTORY = "flyway_schema_history";

    /** Of a SQLite database. */
    static Dump of(String name, Database database, Map<String, String> secrets) {
        DSLContext sql = database.sql();
        var text = new StringBuilder("-- Written by StoredDataTest. These secrets open nothing but this sample.\n");
        text.append("-- schema: ")
                .append(sql.fetchValue("select version from " + HISTORY + " order by installed_rank desc limit 1"))
                .append('\n');
        secrets.forEach((kind, secret) -> text.append("-- %s: %s\n".formatted(kind, secret)));
        // In the order of their creation, a table follows those that it refers to.
        for (String table : sql.fetch("select name from sqlite_master where type = 'table' order by rowid")
                .getValues(0, String.class)) {
            if (!table.equals(HISTORY)) {
                text.append(insertsOf(sql, table));
            }
        }
        return new Dump(name, text.toString());
    }

    String noted(String label) {
        return Pattern.compile("(?m)^-- " + label + ": (.*)")
                .matcher(sql)
                .results()
                .findFirst()
                .orElseThrow()
                .group(1);
    }

    /** Leaves an empty database as the version that wrote the dump left it. */
    void loadInto(HikariDataSource pool) throws SQLException {
        Flyway.configure().dataSource(pool).target(noted("schema")).load().migrate();
        try (Connection connection = pool.getConnection()) {
            ScriptUtils.executeSqlScript(
                    connection, new EncodedResource(new ByteArrayResource(sql.getBytes(UTF_8)), UTF_8));
        }
    }

    @Override
    public String toString() {
        return name;
    }

    private static String insertsOf(DSLContext sql, String table) {
        var columns = sql.fetch("select name, type from pragma_table_info(?)", table);
        List<String> literals = columns.map(Dump::literalOf);
        List<String> rows = sql.fetch(
                        "select " + String.join(" || ', ' || ", literals) + " from " + table + " order by rowid")
                .getValues(0, String.class);
        return rows.isEmpty()
                ? ""
                : "\ninsert into %s (%s) values\n%s%s;\n"
                        .formatted(
                                table,
                                String.join(", ", columns.getValues(0, String.class)),
                                rows.stream().map(row -> "(" + row + ")").collect(Collectors.joining(",\n")),
                                // The migrations add these rows themselves.
                                table.equals("app_lock")
                                        ? "\non conflict (name) do update set taken = excluded.taken"
                                        : "");
    }

    private static String literalOf(Record column) {
        String name = column.get(0, String.class);
        return column.get(1, String.class).equalsIgnoreCase("boolean")
                ? "case " + name + " when 1 then 'true' when 0 then 'false' else 'NULL' end"
                : "quote(" + name + ")";
    }
}
