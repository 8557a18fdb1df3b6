package app.canopy.fault;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;
import static org.awaitility.Awaitility.await;

import app.canopy.platform.db.DataSources;
import app.canopy.testing.Backend;
import app.canopy.testing.CanopyJar;
import app.canopy.testing.Script;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import io.zonky.test.db.postgres.embedded.EmbeddedPostgres;
import java.io.IOException;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The jar on a PostgreSQL of its own, which first stops and later hangs. */
class DatabaseDownIT extends OnAPage {
    private static final String SAYS = "The database is not answering.";

    /** Far less than the socket's time-out, and enough for a busy machine. */
    private static final Duration PROMPTLY = Duration.ofSeconds(30);

    @TempDir
    Path folder;

    private EmbeddedPostgres postgres;
    private Relay network;
    private Household home;
    private CanopyJar jar;
    private Script script;

    @BeforeEach
    void start() throws IOException {
        postgres = postgresOn(0);
        network = new Relay(postgres.getPort());
        home = Household.in(DataSources.at(urlAt(postgres.getPort()), "postgres", null), "One");
        jar = new CanopyJar(
                folder, "--spring.datasource.url=" + urlAt(network.port()), "--spring.datasource.username=postgres");
        script = home.scriptOn(jar);
    }

    @AfterEach
    void stop() throws IOException {
        jar.kill();
        network.close();
        postgres.close();
        complaints.removeIf(complaint -> complaint.contains("503"));
    }

    @Test
    void everyoneIsToldOfAStoppedDatabaseAndCarriesOnWhenItIsBack() throws IOException {
        Page page = signIn("ada", desktop().setBaseURL(jar.address()), false);
        Page moving = secondTab(page, "");

        postgres.close();

        awaitHealth(503);
        for (int call = 0; call < 20; call++) {
            assertUnavailable(script.get("lists"));
        }
        assertUnavailable(script.post(home.tasks(), "{'title':'Refused'}"));
        assertUnavailable(script.with("").post("auth/login", "{'username':'ada','password':'any'}"));
        checkbox(page, "One").click();
        assertThat(toast(page, "Not saved. " + SAYS)).isVisible();
        assertThat(checkbox(page, "One")).not().isChecked();
        add(page, "Two");
        assertThat(entryProblem(page)).containsText(SAYS);
        assertThat(entry(page)).hasValue("Two");
        named(moving, AriaRole.LINK, "Upcoming").click();
        assertThat(moving.locator("main")).containsText(SAYS);
        Page loaded = secondTab(page, "today");
        assertThat(loaded.locator("main")).containsText(SAYS);
        assertAccessible(loaded);
        Page guest = open(desktop().setBaseURL(jar.address()).setLocale("fr-FR"));
        guest.navigate("");
        assertThat(guest.locator("main")).containsText("La base de données ne répond pas.");

        postgres = postgresOn(postgres.getPort());

        awaitHealth(200);
        assertThat(loaded.locator("h1")).hasText("Today");
        assertThat(moving.locator("h1")).hasText("Upcoming");
        assertThat(guest.locator("input[name=username]")).isVisible();
        entry(page).press("Enter");
        assertTitles(page, "One", "Two");
        script.post(home.tasks(), "{'title':'Three'}").expect(201);
        assertTitles(page, "One", "Two", "Three");
        assertShortLog();
        page.context().close();
        guest.context().close();
    }

    @Test
    void nobodyWaitsForADatabaseThatHangsAndOpenTabsCatchUp() throws IOException {
        Page page = signIn("ada", desktop().setBaseURL(jar.address()), false);

        network.silence();
        var waiting = CompletableFuture.supplyAsync(() -> script.get("lists"), Thread::startVirtualThread);
        add(page, "Three");

        awaitHealth(503);
        then(waiting).succeedsWithin(PROMPTLY).satisfies(DatabaseDownIT::assertUnavailable);
        assertThat(entryProblem(page)).containsText(SAYS);
        assertThat(entry(page)).hasValue("Three");
        try (var elsewhere =
                new Backend(DataSources.at(urlAt(postgres.getPort()), "postgres", null), Clock.systemUTC())) {
            elsewhere.add(elsewhere.admin, home.inbox(), "Two");
        }

        network.mend();

        awaitHealth(200);
        assertTitles(page, "One", "Two");
        entry(page).press("Enter");
        assertTitles(page, "One", "Two", "Three");
        then(home.titles(script)).containsExactly("One", "Two", "Three");
        assertShortLog();
        page.context().close();
    }

    private void awaitHealth(int status) {
        await().atMost(PROMPTLY).until(() -> script.get("../../actuator/health").status() == status);
    }

    private static void assertUnavailable(Script.Reply reply) {
        then(reply.expect(503).text("detail")).startsWith(SAYS);
        then(reply.header("Retry-After")).isEqualTo("5");
    }

    private void assertShortLog() {
        then(jar.log())
                .contains("The database is not answering", "The database is back")
                .doesNotContain("\tat ");
        then(jar.log().lines()).hasSizeLessThan(15);
    }

    private EmbeddedPostgres postgresOn(int port) throws IOException {
        return EmbeddedPostgres.builder()
                .setDataDirectory(folder.resolve("postgres"))
                .setCleanDataDirectory(false)
                .setPGStartupWait(Duration.ofMinutes(1))
                .setPort(port)
                .start();
    }

    private static String urlAt(int port) {
        return "jdbc:postgresql://127.0.0.1:" + port + "/postgres";
    }
}
