package app.canopy.fault;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;
import static org.junit.jupiter.api.condition.OS.LINUX;

import app.canopy.platform.db.DataSources;
import app.canopy.testing.CanopyJar;
import app.canopy.testing.Script;
import com.microsoft.playwright.Page;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.sql.SQLException;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.io.TempDir;

/** The kernel refuses the jar's writes, through a limit on the size of that one process's files. */
@EnabledOnOs(value = LINUX, disabledReason = "Needs prlimit")
class NoSpaceIT extends OnAPage {
    private static final String SAYS = "The server’s storage is full";

    /** Less than the database and its log take already, and enough for the server's own log. */
    private static final int NO_ROOM = 16_384;

    private static final int ROWS = 10_000;

    @TempDir
    Path folder;

    @Test
    void writesAreRefusedWholeWhileReadingGoesOnAndWorkAgainWhenThereIsRoom() throws Exception {
        Path data = folder.resolve("data");
        Household home = Household.in(DataSources.sqliteIn(data), "One");
        try (var jar = new CanopyJar(folder, "--canopy.backup.daily=false")) {
            Script script = home.scriptOn(jar);
            Page page = signIn("ada", desktop().setBaseURL(jar.address()), true);

            limitFiles(jar, NO_ROOM);

            // More than the pool has connections, none of which may be lost or left in a transaction.
            for (int call = 0; call < 25; call++) {
                assertFull(script.post(home.tasks(), "{'title':'Refused'}"));
            }
            then(home.titles(script)).containsExactly("One");
            then(script.get("exports?format=csv").expect(200).response().body()).contains("One");
            script.get("../../actuator/health").expect(200);
            checkbox(page, "One").click();
            assertThat(toast(page, "Not saved. " + SAYS)).isVisible();
            assertThat(checkbox(page, "One")).not().isChecked();
            add(page, "Two");
            assertThat(entryProblem(page)).containsText(SAYS);
            assertThat(entry(page)).hasValue("Two");
            Page admin = secondTab(page, "admin/backups");
            button(admin, "Back up now").click();
            assertThat(toast(admin, "The backup failed.")).containsText("disk has room");
            then(filesIn(data.resolve("backups"))).isEmpty();
            assertRememberedAfterClosingTheBrowser(page, jar);

            limitFiles(jar, Files.size(data.resolve("canopy.db-wal")) + 1_500_000);

            assertFull(importRows(script));
            assertImported(data, 0);
            then(script.get("lists").expect(200).json()).hasSize(1);

            limitFiles(jar, "unlimited");

            entry(page).press("Enter");
            assertTitles(page, "One", "Two");
            importRows(script).expect(200);
            assertImported(data, ROWS);
            button(admin, "Back up now").click();
            assertThat(toast(admin, "Backed up as")).isVisible();
            then(filesIn(data.resolve("backups"))).hasSize(1);
            then(jar.log()).contains("Writes fail for lack of space").doesNotContain("\tat ");
            then(jar.log().lines()).hasSizeLessThan(10);
            page.context().close();
        }
    }

    private void assertRememberedAfterClosingTheBrowser(Page before, CanopyJar jar) {
        Page page = open(desktop().setBaseURL(jar.address()));
        page.context()
                .addCookies(before.context().cookies().stream()
                        .filter(cookie -> cookie.expires > 0)
                        .toList());
        page.navigate("");
        assertTitles(page, "One");
        page.context().close();
    }

    /** Into ten lists, of which the first few fit when there is a little room. */
    private static Script.Reply importRows(Script script) {
        String rows = IntStream.range(0, ROWS)
                .mapToObj(row -> "Imported " + row + ",List " + row % 10)
                .collect(Collectors.joining("\n", "title,list\n", "\n"));
        return script.send("POST", "imports?filename=rows.csv", rows, "Content-Type", "text/csv");
    }

    private static void assertImported(Path data, int tasks) throws SQLException {
        try (var ledger = new Ledger(data)) {
            ledger.assertSound();
            then(ledger.visible("Imported")).isEqualTo(tasks);
            then(ledger.receipts("rows.csv")).isEqualTo(tasks / ROWS);
        }
    }

    private static void assertFull(Script.Reply reply) {
        then(reply.expect(507).text("detail")).startsWith(SAYS);
    }

    /** Sets only the soft limit, which needs no privilege to raise again. */
    private static void limitFiles(CanopyJar jar, Object bytes) throws IOException, InterruptedException {
        Process prlimit = new ProcessBuilder("prlimit", "--pid", String.valueOf(jar.pid()), "--fsize=" + bytes + ":")
                .redirectErrorStream(true)
                .start();
        then(prlimit.waitFor()).as("%s", prlimit.inputReader().lines().toList()).isZero();
    }

    private static List<Path> filesIn(Path folder) throws IOException {
        try (Stream<Path> files = Files.list(folder)) {
            return files.toList();
        }
    }
}
