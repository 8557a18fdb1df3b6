package app.canopy.fault;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.canopy.platform.db.DataSources;
import app.canopy.testing.CanopyJar;
import app.canopy.testing.Script;
import app.canopy.testing.Soak;
import java.io.IOException;
import java.nio.file.Path;
import java.sql.SQLException;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.Executor;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** {@code kill -9} of the jar while four programs write and a fifth imports. */
class KillIT {
    private static final int KILLS = Integer.getInteger("canopy.kills", Soak.count(3, 20));
    private static final int WRITERS = 4;
    private static final int LISTS = 6;
    private static final int PER_LIST = 300;
    private static final Executor THREADS = Thread::startVirtualThread;

    /** @param answered whether the server said that it was done */
    private record Import(String name, boolean answered) {}

    private final Map<String, Writer.Stage> acknowledged = new ConcurrentHashMap<>();
    private final List<Import> imports = new ArrayList<>();

    @TempDir
    Path folder;

    @Test
    void noAcknowledgedChangeIsLostAndAnImportIsWholeOrAbsent() throws IOException, SQLException {
        Household home = Household.in(DataSources.sqliteIn(data()), "First");

        // A round in which the import finished first is checked like the others, and does not count.
        while (imports.stream().filter(sent -> !sent.answered).count() < KILLS) {
            assertThat(imports).as("rounds").hasSizeLessThan(2 * KILLS);
            try (var jar = new CanopyJar(folder)) {
                assertIntact(jar, home);
                killWhileBusy(jar, home);
                assertThat(jar.log()).doesNotContain("ERROR", "WARN");
            }
        }

        try (var jar = new CanopyJar(folder)) {
            assertIntact(jar, home);
            try (var ledger = new Ledger(data())) {
                assertThat(imports)
                        .as("some kill came between an import's first and last transaction")
                        .anyMatch(cut -> ledger.staged(cut.name) > 0);
                send(home.scriptOn(jar), imports.getFirst().name + "again").expect(200);
                assertThat(ledger.visible(imports.getFirst().name + "again")).isEqualTo(LISTS * PER_LIST);
            }
        }
    }

    private void killWhileBusy(CanopyJar jar, Household home) throws SQLException {
        int round = imports.size();
        String name = "import" + round + "x";
        Script script = home.scriptOn(jar);
        int before = acknowledged.size();
        List<CompletableFuture<Void>> writers = IntStream.range(0, WRITERS)
                .mapToObj(number ->
                        new Writer(script, home.tasks(), "Round " + round + " writer " + number, acknowledged))
                .map(writer -> CompletableFuture.runAsync(writer, THREADS))
                .toList();
        soon(() ->
                acknowledged.size() >= before + 3 * WRITERS || writers.stream().anyMatch(CompletableFuture::isDone));

        CompletableFuture<Script.Reply> reply = CompletableFuture.supplyAsync(() -> send(script, name), THREADS);
        // Closed before the kill, so that the next start finds nobody holding the log open and has to recover it.
        try (var ledger = new Ledger(data())) {
            int written = (round % LISTS + 1) * PER_LIST;
            soon(() -> ledger.staged(name) >= written || ledger.receipts(name + ".csv") > 0 || reply.isDone());
        }
        boolean allWriting = writers.stream().noneMatch(CompletableFuture::isDone);
        jar.kill();

        writers.forEach(CompletableFuture::join);
        assertThat(allWriting).isTrue();
        Script.Reply answer = reply.exceptionally(cut -> null).join();
        if (answer != null) {
            answer.expect(200);
        }
        imports.add(new Import(name, answer != null));
    }

    private void assertIntact(CanopyJar jar, Household home) throws SQLException {
        home.scriptOn(jar).get("lists").expect(200);
        try (var ledger = new Ledger(data())) {
            ledger.assertSound();
            Map<String, Writer.Stage> stored = ledger.stages();
            acknowledged.forEach((title, stage) ->
                    assertThat(stored.get(title)).as(title).isNotNull().isGreaterThanOrEqualTo(stage));
            for (Import sent : imports) {
                int receipts = ledger.receipts(sent.name + ".csv");
                assertThat(receipts).as(sent.name).isBetween(sent.answered ? 1 : 0, 1);
                assertThat(ledger.visible(sent.name)).as(sent.name).isEqualTo(receipts * LISTS * PER_LIST);
            }
        }
    }

    /** Into new lists, each of which takes a transaction, and into the Inbox, where the writers are. */
    private static Script.Reply send(Script script, String name) {
        String rows = IntStream.range(0, LISTS * PER_LIST)
                .mapToObj(row -> name + " row " + row + "," + (row < PER_LIST ? "Inbox" : name + row / PER_LIST))
                .collect(Collectors.joining("\n", "title,list\n", "\n"));
        return script.send("POST", "imports?filename=" + name + ".csv", rows, "Content-Type", "text/csv");
    }

    private static void soon(Callable<Boolean> condition) {
        await().atMost(Duration.ofMinutes(2))
                .pollInterval(Duration.ofMillis(10))
                .until(condition);
    }

    private Path data() {
        return folder.resolve("data");
    }
}
