package app.canopy.api;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static org.assertj.core.api.BDDAssertions.then;
import static org.awaitility.Awaitility.await;

import app.canopy.account.Role;
import app.canopy.account.token.Access;
import app.canopy.account.token.PersonalTokens;
import app.canopy.account.token.TokenFamilies;
import app.canopy.account.token.TokenPair;
import app.canopy.platform.db.DataSources;
import app.canopy.testing.Backend;
import app.canopy.testing.Balancer;
import app.canopy.testing.BrowserTest;
import app.canopy.testing.CanopyJar;
import app.canopy.testing.Engine;
import app.canopy.testing.Script;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** An installation is moved from SQLite to PostgreSQL by the jar, and then served by two of them. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class TwoServersIT extends BrowserTest {
    private static final int PER_MINUTE = 40;

    private static String url;
    private static String westRole;
    private static CanopyJar east;
    private static CanopyJar west;
    private static Backend seeds;
    private static String movedPersonalToken;
    private static TokenPair movedPair;

    @BeforeAll
    static void moveAndStart(@TempDir Path folder) throws IOException {
        try (var old = new Backend(DataSources.sqliteIn(folder.resolve("data")), Clock.systemUTC())) {
            old.add(old.admin, old.inbox(old.admin), "From SQLite", "Crème brûlée 🍮");
            movedPersonalToken = old.get(PersonalTokens.class).create(old.admin, "Script", Access.READ_ONLY, 30);
            movedPair = old.get(TokenFamilies.class)
                    .signIn("ada", Backend.PASSWORD, Backend.HOME)
                    .orElseThrow();
        }
        url = Engine.newPostgresUrl();
        String database = url.replaceAll(".*/|\\?.*", "");
        String owner = "owner_" + database;
        // A role of its own, so that this one server can be kept from connecting.
        westRole = "west_" + database;
        inPostgres("create role " + owner + " login");
        inPostgres("create role " + westRole + " login in role " + owner);
        inPostgres("alter database " + database + " owner to " + owner);
        try (var command = new CanopyJar(folder, "move-to-postgresql", connectAs(owner))) {
            then(command.awaitExit()).as(command.log()).isZero();
        }
        east = start(folder, owner);
        west = start(folder, westRole);
        seeds = new Backend(DataSources.at(url, "postgres", null), Clock.systemUTC());
    }

    @AfterAll
    static void stop() {
        east.close();
        west.close();
        seeds.close();
    }

    @Test
    @Order(1)
    void bothStartQuietlyWithTheMovedPasswordsTasksAndTokens() {
        assertTitles(signInAt(east, "ada", ""), "From SQLite", "Crème brûlée 🍮");
        then(api(west).with(movedPersonalToken).get("me").expect(200).text("username"))
                .isEqualTo("ada");
        api(east).with(movedPair.accessToken()).get("me").expect(200);
        refresh(west, movedPair.refreshToken()).expect(200);
        then(east.log() + west.log()).doesNotContain("WARN", "ERROR");
    }

    @Test
    @Order(2)
    void tasksFlagsRolesAndSignOutsCrossOver() {
        seeds.user("bob");
        seeds.user("grace", Role.ADMIN);
        Page here = signInAt(east, "bob", "");
        Page there = signInAt(west, "bob", "");
        add(here, "Bins");
        named(there, AriaRole.CHECKBOX, "Bins").click();
        assertThat(named(here, AriaRole.CHECKBOX, "Bins")).isChecked();

        Page admin = signInAt(east, "grace", "admin/flags");
        button(there, "Help").click();
        Locator examples = named(there, AriaRole.MENUITEM, "Context examples");
        assertThat(examples).isVisible();
        Locator flag = named(admin, AriaRole.REGION, "Examples page");
        flag.locator("vaadin-select").first().click();
        named(admin, AriaRole.OPTION, "Nobody").click();
        flag.getByText("Save").click();
        assertThat(examples).isHidden();

        there.navigate("admin/users");
        assertThat(there.locator("h1")).hasText("Access denied");
        admin.navigate("admin/users");
        admin.getByLabel("Search by name").fill("bob");
        assertThat(admin.locator(".users li")).hasCount(1);
        admin.locator(".user-role").click();
        named(admin, AriaRole.OPTION, "Moderator").click();
        assertThat(there.locator("h1")).hasText("Users");

        button(admin, "More for bob").click();
        named(admin, AriaRole.MENUITEM, "Sign out everywhere").click();
        assertThat(there.getByText("You were signed out.")).isVisible();
    }

    @Test
    @Order(3)
    void aServerThatCouldNotListenCatchesUp() {
        seeds.user("carol");
        Page here = signInAt(east, "carol", "");
        Page there = signInAt(west, "carol", "");
        add(here, "Before");
        assertTitles(there, "Before");

        inPostgres("alter role " + westRole + " nologin");
        try {
            inPostgres("select pg_terminate_backend(pid) from pg_stat_activity where usename = '" + westRole
                    + "' and application_name = 'canopy-listener'");
            west.awaitLog(Pattern.compile("(Changes from other servers do not arrive)"));
            add(here, "Meanwhile");
            assertTitles(here, "Before", "Meanwhile");
        } finally {
            inPostgres("alter role " + westRole + " login");
        }

        assertTitles(there, "Before", "Meanwhile");
        add(here, "After");
        assertTitles(there, "Before", "Meanwhile", "After");
    }

    @Test
    @Order(4)
    void tokensAreRotatedAndRevokedOnBoth() {
        seeds.user("dan");
        Script.Reply first = login(east, "dan", Backend.PASSWORD).expect(200);
        Script.Reply second = refresh(west, first.text("refreshToken")).expect(200);
        Instant graceEnds = Instant.now().plusSeconds(1);
        api(east).with(second.text("accessToken")).get("me").expect(200);
        await().until(() -> Instant.now().isAfter(graceEnds));

        refresh(east, first.text("refreshToken")).expect(401);
        api(west).with(second.text("accessToken")).get("me").expect(401);

        Script.Reply third = login(west, "dan", Backend.PASSWORD).expect(200);
        api(west).with(third.text("accessToken")).get("me").expect(200);
        api(east).post("auth/logout", "{'refreshToken':'%s'}".formatted(third.text("refreshToken")));
        api(west).with(third.text("accessToken")).get("me").expect(401);
    }

    @Test
    @Order(5)
    void wrongPasswordsAndRequestsAreCountedTogether() {
        String token = seeds.get(PersonalTokens.class).create(seeds.user("eve"), "Script", Access.READ_ONLY, 30);
        for (CanopyJar server : List.of(east, west, east, west, east)) {
            login(server, "eve", "wrong").expect(401);
        }
        login(west, "eve", Backend.PASSWORD).expect(429);
        login(east, "eve", Backend.PASSWORD).expect(429);

        requestsUntilRefused(api(east).with(token));
        then(requestsUntilRefused(api(west).with(token))).isLessThan(PER_MINUTE);
    }

    @Test
    @Order(6)
    void aWriteSentToBothWithOneKeyIsMadeOnce() {
        var user = seeds.user("hana");
        String token = seeds.get(PersonalTokens.class).create(user, "Script", Access.READ_WRITE, 30);
        String tasks = "lists/" + seeds.inbox(user) + "/tasks";

        List<CompletableFuture<Script.Reply>> sends = Stream.of(east, west, east, west)
                .map(server -> CompletableFuture.supplyAsync(
                        () -> api(server)
                                .with(token)
                                .send("POST", tasks, "{\"title\":\"Milk\"}", "Idempotency-Key", "one"),
                        Thread::startVirtualThread))
                .toList();

        then(sends.stream().map(send -> send.join().expect(201).text("id")).distinct())
                .hasSize(1);
        then(seeds.titles(user, seeds.inbox(user))).containsExactly("Milk");
    }

    @Test
    @Order(7)
    void whenOneIsKilledARememberedUserCarriesOnAtTheOtherInTheSameTabs() throws IOException {
        var frank = seeds.user("frank");
        var list = seeds.list(frank, "Garden");
        try (var balancer = new Balancer(portOf(east), portOf(west))) {
            Page page = open(desktop().setBaseURL("http://localhost:" + balancer.port() + "/"));
            page.navigate("lists/" + list);
            page.getByLabel("Keep me signed in").check();
            submitLogin(page, "frank", Backend.PASSWORD);
            add(page, "Rake");
            Page second = secondTab(page, "lists/" + list);
            add(page, "Sow");
            named(page, AriaRole.CHECKBOX, "Rake").click();
            assertThat(named(second, AriaRole.CHECKBOX, "Rake")).isChecked();
            entry(page).fill("Half a thou");

            east.kill();
            seeds.add(frank, list, "Water");

            assertTitles(page, "Rake", "Sow", "Water");
            assertTitles(second, "Rake", "Sow", "Water");
            assertThat(named(page, AriaRole.CHECKBOX, "Rake")).isChecked();
            assertThat(entry(page)).hasValue("Half a thou");
            add(page, "Half a thought");
            assertTitles(second, "Rake", "Sow", "Water", "Half a thought");
            then(west.log()).doesNotContain("ERROR");
            page.context().close();
            complaints.removeIf(complaint -> complaint.matches("(?s).*(net::ERR_|WebSocket).*"));
        }
    }

    private static CanopyJar start(Path folder, String role) throws IOException {
        return new CanopyJar(
                folder,
                connectAs(role),
                "--canopy.api.refresh-grace=1s",
                "--canopy.api.requests-per-minute=" + PER_MINUTE);
    }

    private static String connectAs(String role) {
        return "--spring.datasource.url=" + url.replace("user=postgres", "user=" + role);
    }

    private static int portOf(CanopyJar server) {
        return URI.create(server.address()).getPort();
    }

    private static void inPostgres(String statement) {
        try (var sql = DSL.using(url)) {
            sql.execute(statement);
        }
    }

    private Page signInAt(CanopyJar server, String name, String path) {
        return signIn(new User(null, name), desktop().setBaseURL(server.address()), path);
    }

    private static Locator entry(Page page) {
        return named(page, AriaRole.TEXTBOX, "New task");
    }

    private static void add(Page page, String title) {
        entry(page).fill(title);
        entry(page).press("Enter");
    }

    private static void assertTitles(Page page, String... titles) {
        assertThat(page.locator(".task-title")).hasText(titles);
    }

    private static Script api(CanopyJar server) {
        return new Script(URI.create(server.address()), "");
    }

    private static Script.Reply login(CanopyJar server, String name, String password) {
        return api(server).post("auth/login", "{'username':'%s','password':'%s'}".formatted(name, password));
    }

    private static Script.Reply refresh(CanopyJar server, String token) {
        return api(server).post("auth/refresh", "{'refreshToken':'%s'}".formatted(token));
    }

    private static int requestsUntilRefused(Script script) {
        var requests = new AtomicInteger();
        await().atMost(Duration.ofMinutes(2)).until(() -> {
            requests.incrementAndGet();
            return script.get("me").status() == 429;
        });
        return requests.get();
    }
}
