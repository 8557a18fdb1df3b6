package app.canopy.testing;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.account.Role;
import app.canopy.platform.db.DataSources;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Browser;
import com.microsoft.playwright.BrowserContext;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.assertions.PlaywrightAssertions;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.FormData;
import com.microsoft.playwright.options.RequestOptions;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Clock;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicInteger;
import org.jsoup.Jsoup;
import org.junit.jupiter.api.AfterEach;

/**
 * Drives the packaged jar in Chromium. A test fails on any console error or failed request. Tests share one server and
 * keep apart by each having users of their own.
 */
public abstract class BrowserTest {
    private static final AtomicInteger USERS = new AtomicInteger();
    private static final int PATIENCE_MS = 30_000;
    private static CanopyJar server;
    private static Backend seeds;

    private final List<BrowserContext> devices = new ArrayList<>();

    /** What the pages have reported. A test that provokes something removes it. */
    protected final List<String> complaints = new CopyOnWriteArrayList<>();

    public record User(UUID id, String name) {}

    /** The shared server's database, for setting the scene before a page is opened. Open pages do not hear of it. */
    protected static synchronized Backend backend() {
        if (server == null) {
            try {
                Path folder =
                        Files.createTempDirectory(Path.of("target"), "server").toAbsolutePath();
                seeds = new Backend(DataSources.sqliteIn(folder.resolve("data")), Clock.systemUTC());
                server = new CanopyJar(folder);
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
        return seeds;
    }

    protected static CanopyJar server() {
        backend();
        return server;
    }

    protected static User newUser() {
        return newUser(Role.USER);
    }

    protected static User newUser(Role role) {
        String name = "user" + USERS.incrementAndGet();
        return new User(backend().user(name, role), name);
    }

    protected static Browser.NewContextOptions desktop() {
        return new Browser.NewContextOptions()
                .setViewportSize(1280, 800)
                .setLocale("en-GB")
                .setTimezoneId("Europe/Berlin");
    }

    protected static Browser.NewContextOptions phone() {
        return desktop().setViewportSize(360, 740).setHasTouch(true).setIsMobile(true);
    }

    /** A blank tab in a browser of its own. Addresses are relative to the shared server unless the options name another. */
    protected Page open(Browser.NewContextOptions options) {
        BrowserContext device = Chromium.browser()
                .newContext(options.baseURL == null ? options.setBaseURL(server().address()) : options);
        devices.add(device);
        device.setDefaultTimeout(PATIENCE_MS);
        PlaywrightAssertions.setDefaultAssertionTimeout(PATIENCE_MS);
        device.onConsoleMessage(message -> {
            if (message.type().equals("error")) {
                complaints.add("console: " + message.text());
            }
        });
        device.onWebError(error -> complaints.add("script: " + error.error()));
        device.onResponse(response -> {
            if (response.status() >= 400) {
                complaints.add(response.status() + " " + response.url());
            }
        });
        device.onRequestFailed(request -> {
            if (!request.failure().contains("ERR_ABORTED")) {
                complaints.add(request.failure() + " " + request.url());
            }
        });
        return device.newPage();
    }

    protected Page signIn(User user) {
        return signIn(user, desktop(), "");
    }

    protected Page signIn(User user, Browser.NewContextOptions options, String path) {
        Page page = open(options);
        postLogin(page, user.name(), FormData.create());
        page.navigate(path);
        page.locator("vaadin-app-layout h1").waitFor();
        return page;
    }

    /** Sends the login form with the page's cookies, which saves loading and drawing the login page. */
    protected static void postLogin(Page page, String username, FormData more) {
        String csrf = Jsoup.parse(page.request().get("login").text())
                .select("meta[name=_csrf]")
                .attr("content");
        FormData form =
                more.set("username", username).set("password", Backend.PASSWORD).set("_csrf", csrf);
        APIResponse reply = page.request()
                .post("login", RequestOptions.create().setForm(form).setMaxRedirects(0));
        assertThat(reply.headers().get("location")).as("where signing in leads").doesNotContain("login");
    }

    protected static void submitLogin(Page page, String username, String password) {
        page.locator("input[name=username]").fill(username);
        page.locator("input[name=password]").fill(password);
        page.locator("input[name=password]").press("Enter");
    }

    protected static Page secondTab(Page first, String path) {
        Page tab = first.context().newPage();
        tab.navigate(path);
        tab.locator("h1").waitFor();
        return tab;
    }

    protected static Locator named(Page page, AriaRole role, String name) {
        return page.getByRole(role, new Page.GetByRoleOptions().setName(name).setExact(true));
    }

    protected static Locator button(Page page, String name) {
        return named(page, AriaRole.BUTTON, name);
    }

    protected static void assertAccessible(Page page) {
        page.waitForFunction(
                "document.getAnimations().every(a => a.playState !== 'running' || a.animationName === 'toast-time' || a.effect.getTiming().iterations === Infinity)");
        assertThat(Axe.seriousFindings(page))
                .as("axe findings on %s", page.url())
                .isEmpty();
        assertThat(page.evaluate("document.documentElement.scrollWidth <= innerWidth"))
                .as("%s fits the window", page.url())
                .isEqualTo(true);
    }

    @AfterEach
    final void closeBrowsers() {
        List<String> reported = List.copyOf(complaints);
        devices.forEach(BrowserContext::close);
        assertThat(reported).isEmpty();
    }
}
