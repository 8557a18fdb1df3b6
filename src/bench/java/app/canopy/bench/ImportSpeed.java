package app.canopy.bench;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import app.canopy.platform.db.DataSources;
import app.canopy.testing.Backend;
import app.canopy.transfer.Imports;
import app.canopy.transfer.read.Answers;
import app.canopy.transfer.read.ImportFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Clock;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import org.springframework.util.FileSystemUtils;

/**
 * Times whole imports beside a bare JDBC batch insert of the same rows, each on a new SQLite database with the app's
 * settings. One run takes seconds and needs a database of its own, so this takes turns itself where JMH would loop.
 */
public final class ImportSpeed {
    private static final int LARGE = 100_000;
    private static final int ROUNDS = 5;

    private interface Work {
        void on(Backend backend) throws Exception;
    }

    private ImportSpeed() {}

    public static void main(String[] arguments) throws Exception {
        ImportFile large = csv("large.csv", LARGE);
        ImportFile small = csv("small.csv", LARGE / 10);
        ImportFile unnamed = csv("", LARGE);
        var works = new LinkedHashMap<String, Work>();
        works.put("bare", ImportSpeed::bareInsert);
        works.put("large", backend -> load(backend, large));
        works.put("small", backend -> load(backend, small));
        works.put("existing", backend -> load(backend, unnamed));
        time(works.get("large"));
        var times = new HashMap<String, List<Double>>();
        for (int round = 0; round < ROUNDS; round++) {
            for (Map.Entry<String, Work> work : works.entrySet()) {
                times.computeIfAbsent(work.getKey(), name -> new ArrayList<>()).add(time(work.getValue()));
            }
        }
        var medians = new HashMap<String, Double>();
        times.forEach(
                (name, all) -> medians.put(name, all.stream().sorted().toList().get(ROUNDS / 2)));
        var report = new Report(medians);
        report.atMost(1.6, "100,000 rows: import / bare JDBC batch", "large", "bare");
        report.atMost(2.5, "The same, into a list that exists", "existing", "bare");
        report.atMost(12, "Import: 100,000 rows / 10,000 rows", "large", "small");
        System.out.println(report);
        time(backend -> saveDuring(backend, large, "a new list"));
        time(backend -> saveDuring(backend, unnamed, "a list that exists"));
    }

    private static double time(Work work) throws Exception {
        Path folder = Files.createTempDirectory(Path.of("target"), "import");
        try (var backend = new Backend(DataSources.sqliteIn(folder), Clock.systemUTC())) {
            long start = System.nanoTime();
            work.on(backend);
            return (double) (System.nanoTime() - start);
        } finally {
            FileSystemUtils.deleteRecursively(folder);
        }
    }

    private static void load(Backend backend, ImportFile file) {
        backend.get(Imports.class).importFile(backend.admin, file, Answers.NONE);
    }

    /** A save that fails ends the benchmark. */
    private static void saveDuring(Backend backend, ImportFile file, String target) throws InterruptedException {
        UUID other = backend.user("bob");
        UUID inbox = backend.inbox(other);
        CompletableFuture<Void> importing = CompletableFuture.runAsync(() -> load(backend, file));
        var waits = new LongSummaryStatistics();
        while (!importing.isDone()) {
            long start = System.nanoTime();
            backend.add(other, inbox, "Meanwhile");
            waits.accept((System.nanoTime() - start) / 1_000_000);
            Thread.sleep(20);
        }
        importing.join();
        System.out.printf(
                "During an import into %s, another user saved %d times; none failed, and the slowest took %d ms.%n",
                target, waits.getCount(), waits.getMax());
    }

    private static ImportFile csv(String name, int rows) {
        return ImportFile.of(
                name,
                IntStream.range(0, rows)
                        .mapToObj(row -> String.join(
                                ",",
                                title(row),
                                notes(row),
                                due(row).toString(),
                                row % 4 == 0 ? "done" : "open",
                                row % 3 == 0 ? "high" : ""))
                        .collect(joining("\n", "Title,Notes,Due date,Status,Priority\n", "\n"))
                        .getBytes(UTF_8));
    }

    /** One statement and one transaction, with nothing parsed, checked, folded or counted. */
    private static void bareInsert(Backend backend) throws SQLException {
        String list = backend.inbox(backend.admin).toString();
        try (Connection connection = backend.pool.getConnection();
                PreparedStatement insert = connection.prepareStatement("""
                        insert into task (id, list_id, title, title_hash, notes, search_text, done, position, priority,
                            due_date, due_day, repeat_anchor, repeat_on_done, quantity, created_at)
                        values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, false, 1, 0)""")) {
            connection.setAutoCommit(false);
            for (int row = 0; row < LARGE; row++) {
                String title = title(row);
                LocalDate due = due(row);
                Object[] values = {
                    UUID.randomUUID().toString(),
                    list,
                    title,
                    title.hashCode(),
                    notes(row),
                    title + "\n" + notes(row),
                    row % 4 == 0,
                    (long) row << 32,
                    row % 3 == 0 ? "HIGH" : "NONE",
                    due.toString(),
                    due.toEpochDay(),
                    due.toString()
                };
                for (int column = 0; column < values.length; column++) {
                    insert.setObject(column + 1, values[column]);
                }
                insert.addBatch();
            }
            insert.executeBatch();
            connection.commit();
        }
    }

    private static String title(int row) {
        return "Call the café about order " + row;
    }

    private static String notes(int row) {
        return row % 2 == 0 ? "" : "Ask whether they still deliver on Mondays";
    }

    private static LocalDate due(int row) {
        return LocalDate.of(2031, 1, 1).plusDays(row % 365);
    }
}
