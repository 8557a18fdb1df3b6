package app.canopy.deploy;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.BDDAssertions.then;
import static org.awaitility.Awaitility.await;

import app.canopy.account.token.Access;
import app.canopy.account.token.PersonalTokens;
import app.canopy.platform.db.DataSources;
import app.canopy.testing.Backend;
import app.canopy.testing.BrowserTest;
import app.canopy.testing.CanopyJar;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FilePayload;
import java.io.IOException;
import java.net.ConnectException;
import java.net.InetAddress;
import java.net.Socket;
import java.net.URI;
import java.nio.file.Path;
import java.time.Clock;
import java.time.Duration;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ShutdownIT extends BrowserTest {

    /** Longer than the test waits, so that a stop which runs into this limit fails it. */
    private static final String PATIENT = "--spring.lifecycle.timeout-per-shutdown-phase=10m";

    private static final int STOPPED_BY_SIGTERM = 143;

    @TempDir
    Path folder;

    private String token;

    @BeforeEach
    void addAda() {
        try (var data = data()) {
            token = data.get(PersonalTokens.class).create(data.admin, "Script", Access.READ_WRITE, 7);
        }
    }

    @Test
    void aRequestUnderWayFinishesAndOpenTabsCarryOnAfterTheRestart() throws IOException {
        Page remembered;
        Page polling;
        int port;
        try (var jar = new CanopyJar(folder, PATIENT)) {
            port = URI.create(jar.address()).getPort();
            remembered = rememberedTabWithAWebSocket(jar);
            polling = tabWithoutAWebSocket(jar);

            try (var upload = new Socket(InetAddress.getLoopbackAddress(), port)) {
                // More than the sockets hold, so the server is reading it by the time that the write returns.
                String start = "{\"format\":\"canopy\",\"version\":1," + " ".repeat(19_000_000);
                String end = "\"lists\":[{\"name\":\"Sent late\",\"tasks\":[{\"title\":\"Pack\"}]}]}";
                send(upload, "POST /api/v1/imports HTTP/1.0\r\nAuthorization: Bearer " + token);
                send(upload, "\r\nContent-Length: " + (start.length() + end.length()) + "\r\n\r\n" + start);

                CompletableFuture<Void> stopped = CompletableFuture.runAsync(jar::close);
                await().atMost(Duration.ofMinutes(1)).until(() -> refusesConnections(port));
                send(upload, end);

                then(new String(upload.getInputStream().readAllBytes(), UTF_8)).startsWith("HTTP/1.1 200");
                then(stopped).succeedsWithin(Duration.ofMinutes(1));
            }
            assertStoppedQuietly(jar);
        }
        try (var jar = new CanopyJar(folder, "--server.port=" + port)) {
            jar.address();
            assertThat(remembered.getByText("Sent late")).isVisible();
            named(remembered, AriaRole.TEXTBOX, "New task").fill("Carry on");
            remembered.keyboard().press("Enter");
            assertThat(named(remembered, AriaRole.CHECKBOX, "Carry on")).isVisible();

            assertThat(polling.locator("h1")).hasText("Sign in");
            submitLogin(polling, "ada", Backend.PASSWORD);
            assertThat(polling.locator("h1")).hasText("Upcoming");
            remembered.navigate("about:blank");
            polling.navigate("about:blank");
            then(jar.log()).doesNotContain("ERROR", "\tat ");
        }
        complaints.removeIf(
                Pattern.compile("ERR_CONNECTION|ERR_EMPTY_RESPONSE|[Ww]eb[Ss]ocket|v-r=heartbeat|status of 403")
                        .asPredicate());
    }

    @Test
    void anImportThatTheWizardHasBegunIsFinished() throws IOException {
        int tasks = 30_000;
        try (var jar = new CanopyJar(folder, PATIENT)) {
            Page page = open(desktop().setBaseURL(jar.address()));
            page.navigate("import");
            submitLogin(page, "ada", Backend.PASSWORD);
            page.locator("input[type=file]")
                    .setInputFiles(new FilePayload(
                            "Many.md",
                            "text/markdown",
                            "- [ ] Sort\n".repeat(tasks).getBytes(UTF_8)));
            named(page, AriaRole.HEADING, "Check how it is read").waitFor();
            button(page, "Next").click();
            page.locator(".preview-title").first().waitFor();
            button(page, "Next").click();
            button(page, "Import 30,000 tasks").click();
            page.getByText("They appear together at the end").waitFor();

            jar.close();
            page.navigate("about:blank");
            assertStoppedQuietly(jar);
        }
        try (var data = data()) {
            then(data.services.lists().lists(data.admin))
                    .extracting(state -> state.tally().open())
                    .contains(tasks);
        }
        complaints.removeIf(Pattern.compile("ERR_CONNECTION|[Ww]eb[Ss]ocket").asPredicate());
    }

    private Page rememberedTabWithAWebSocket(CanopyJar jar) {
        Page page = open(desktop().setBaseURL(jar.address()));
        page.navigate("");
        page.getByLabel("Keep me signed in").check();
        var frames = new CopyOnWriteArrayList<String>();
        page.onWebSocket(socket -> socket.onFrameReceived(frame -> frames.add(page.url())));
        submitLogin(page, "ada", Backend.PASSWORD);
        page.waitForCondition(() -> frames.contains(jar.address()));
        return page;
    }

    /** As behind a firewall that drops upgrades. Its push connection is a request that stays open. */
    private Page tabWithoutAWebSocket(CanopyJar jar) {
        Page page = open(desktop().setBaseURL(jar.address()));
        page.addInitScript("delete window.WebSocket");
        var polls = new CopyOnWriteArrayList<String>();
        page.onRequest(request -> {
            if (request.url().contains("long-polling")
                    && !request.url().contains("tracking-id=0&")
                    && page.url().endsWith("upcoming")) {
                polls.add(request.url());
            }
        });
        page.navigate("upcoming");
        submitLogin(page, "ada", Backend.PASSWORD);
        page.waitForCondition(() -> !polls.isEmpty());
        return page;
    }

    private Backend data() {
        return new Backend(DataSources.sqliteIn(folder.resolve("data")), Clock.systemUTC());
    }

    private void assertStoppedQuietly(CanopyJar jar) {
        then(jar.awaitExit()).isEqualTo(STOPPED_BY_SIGTERM);
        then(jar.log().lines()).allMatch(line -> line.contains(" INFO "));
        then(folder.resolve("data/canopy.db-wal")).as("the database was closed").doesNotExist();
    }

    private static void send(Socket socket, String text) throws IOException {
        socket.getOutputStream().write(text.getBytes(UTF_8));
    }

    private static boolean refusesConnections(int port) throws IOException {
        try {
            new Socket(InetAddress.getLoopbackAddress(), port).close();
            return false;
        } catch (ConnectException refused) {
            return true;
        }
    }
}
