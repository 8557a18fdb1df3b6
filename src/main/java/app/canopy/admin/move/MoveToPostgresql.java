package app.canopy.admin.move;

import app.canopy.platform.Settings;
import app.canopy.platform.StartFailure;
import app.canopy.platform.jobs.Command;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.springframework.core.env.Environment;

/** Copies a SQLite database into an empty PostgreSQL, and commits only once it has read the same rows back. */
public final class MoveToPostgresql implements Command {
    static final String USAGE = "java -jar canopy.jar move-to-postgresql [<file>]"
            + " --spring.datasource.url=jdbc:postgresql://<host>/<database> --spring.datasource.username=<user>";

    @Override
    public String run(List<String> arguments, Environment environment) {
        // An address is not repeated in a message about a file, since it may hold a password.
        if (arguments.size() > 1 || arguments.stream().anyMatch(given -> given.matches(".*(jdbc:|://|password=).*"))) {
            throw new StartFailure("write it as: " + USAGE);
        }
        Path file = (arguments.isEmpty()
                        ? Path.of(Settings.from(environment).dataDir(), "canopy.db")
                        : Path.of(arguments.getFirst()))
                .toAbsolutePath()
                .normalize();
        String place = PostgresTarget.placeIn(environment);
        try (var source = new SqliteSource(file);
                var target = new PostgresTarget(environment)) {
            Map<String, Long> rows = copy(source, target);
            List<String> strangers = new ArrayList<>(source.tables());
            strangers.removeAll(rows.keySet());
            source.closeIfUndisturbed();
            target.commit();
            return report(file, place, rows, strangers);
        } catch (SQLException | IOException e) {
            throw new StartFailure(file + " could not be moved to " + place + ": " + PostgresTarget.reasonOf(e));
        }
    }

    private static Map<String, Long> copy(SqliteSource source, PostgresTarget target) throws SQLException, IOException {
        var rows = new TreeMap<String, Long>();
        List<Table> tables = target.begin();
        var written = new ArrayList<TableDigest>();
        for (Table table : tables) {
            written.add(target.fill(table, source));
        }
        target.restoreForeignKeys();
        for (int index = 0; index < tables.size(); index++) {
            Table table = tables.get(index);
            TableDigest found = target.digestOf(table);
            long expected = source.count(table);
            if (found.rows() != expected || !found.matches(written.get(index))) {
                throw new StartFailure(
                        "the table %s reads differently in PostgreSQL (%d rows) than in SQLite (%d rows)."
                                        .formatted(table.name(), found.rows(), expected)
                                + " Has another program changed it?");
            }
            rows.put(table.name(), expected);
        }
        return rows;
    }

    private static String report(Path file, String place, Map<String, Long> rows, List<String> strangers) {
        var lines = new ArrayList<String>();
        rows.forEach((table, count) -> lines.add("%10d  %s".formatted(count, table)));
        lines.add("Moved %d rows of %d tables to %s, and verified every value."
                .formatted(rows.values().stream().mapToLong(Long::longValue).sum(), rows.size(), place));
        if (!strangers.isEmpty()) {
            lines.add("These tables are not Canopy's and were left behind: " + String.join(", ", strangers) + ".");
        }
        lines.add(file + " is unchanged. Start Canopy with the same spring.datasource settings from now on.");
        return String.join(System.lineSeparator(), lines);
    }
}
