package app.canopy.deploy;

import static com.microsoft.playwright.assertions.PlaywrightAssertions.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.BDDAssertions.then;

import app.canopy.testing.Backend;
import app.canopy.testing.BrowserTest;
import app.canopy.testing.CanopyJar;
import app.canopy.transfer.read.ImportFile;
import com.microsoft.playwright.APIRequestContext;
import com.microsoft.playwright.APIResponse;
import com.microsoft.playwright.Page;
import com.microsoft.playwright.options.AriaRole;
import com.microsoft.playwright.options.RequestOptions;
import com.sun.net.httpserver.HttpServer;
import java.io.IOException;
import java.net.InetAddress;
import java.net.InetSocketAddress;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import tools.jackson.databind.JsonNode;
import tools.jackson.databind.json.JsonMapper;

/** Runs the files of docs/deploy. */
class ProxyIT extends BrowserTest {

    private static final String CLAIMED_ADDRESS = "192.0.2.99";

    @TempDir
    Path folder;

    @BeforeEach
    void needNginx() {
        Nginx.program();
    }

    @ParameterizedTest
    @CsvSource({"nginx-root.conf, ''", "nginx-sub-path.conf, /todo"})
    void everythingWorksThroughTheProxy(String site, String path) throws IOException {
        Files.copy(Nginx.FILES.resolve("application.properties"), folder.resolve("application.properties"));
        try (var jar = new CanopyJar(
                        folder,
                        "--canopy.data-dir=data",
                        "--server.servlet.context-path=" + path,
                        "--server.tomcat.remoteip.internal-proxies=" + Nginx.ADDRESS + "/32");
                var nginx = new Nginx(
                        folder.resolve("nginx"),
                        site,
                        List.of(URI.create(jar.address()).getPort()))) {
            String root = nginx.origin() + path + "/";
            Page page = open(desktop()
                    .setBaseURL(root)
                    .setIgnoreHTTPSErrors(true)
                    .setExtraHTTPHeaders(Map.of("X-Forwarded-For", CLAIMED_ADDRESS)));
            var pushed = new CopyOnWriteArrayList<String>();
            page.onWebSocket(socket -> socket.onFrameReceived(frame -> pushed.add(socket.url() + " " + frame.text())));

            String token = jar.awaitLog(Pattern.compile("token=(\\S+)"));
            then(page.navigate("setup?token=" + token).headerValue("strict-transport-security"))
                    .contains("max-age=31536000", "includeSubDomains");
            page.locator("input[name=username]").fill("ada");
            page.locator("input[name=password]").fill(Backend.PASSWORD);
            button(page, "Create account").click();
            page.getByLabel("Keep me signed in").check();
            submitLogin(page, "ada", Backend.PASSWORD);
            named(page, AriaRole.TEXTBOX, "New task").waitFor();
            assertThat(page).hasURL(root);
            then(page.context().cookies())
                    .allSatisfy(cookie -> {
                        then(cookie.secure).as("%s is Secure", cookie.name).isTrue();
                        then(cookie.path).as("the path of %s", cookie.name).isIn(path, path + "/");
                    })
                    .extracting(cookie -> cookie.name)
                    .contains("JSESSIONID", "canopy-remember");

            String bearer = signInToTheApi(page.request());
            page.waitForCondition(() -> !pushed.isEmpty());
            addToInbox(page.request(), bearer, "Water the plants");
            assertThat(named(page, AriaRole.CHECKBOX, "Water the plants")).isVisible();
            then(pushed)
                    .anyMatch(frame -> frame.startsWith(root.replace("https", "wss")) && frame.contains("Water the"));

            page.navigate("profile");
            assertThat(page.getByText("127.0.0.1").first()).isVisible();
            assertThat(page.locator("body")).not().containsText(CLAIMED_ADDRESS);
            assertThat(page.locator("body")).not().containsText(Nginx.ADDRESS);

            assertTakesTheLargestImport(page, bearer);
            assertPlainHttpIsRedirected(page.request(), nginx, path + "/today");
            then(nginx.accessLog()).contains(path + "/setup").doesNotContain(token);
            then(jar.log()).doesNotContain("WARN", "ERROR");
            page.navigate("about:blank");
        }
    }

    @Test
    void aBrowserStaysWithOneOfSeveralServersUntilThatOneStops() throws IOException {
        List<HttpServer> servers = List.of(serverThatSays("0"), serverThatSays("1"));
        List<Integer> ports =
                servers.stream().map(server -> server.getAddress().getPort()).toList();
        try (var nginx = new Nginx(folder, "nginx-sticky.conf", ports)) {
            Page page = open(desktop().setBaseURL(nginx.origin()).setIgnoreHTTPSErrors(true));
            var used = new HashSet<String>();
            String own = "";
            for (int visitor = 0; visitor < 60 && (visitor < 5 || used.size() < 2); visitor++) {
                page.context().clearCookies();
                own = page.navigate("/").text();
                used.add(own);
                for (int visit = 0; visit < 4; visit++) {
                    then(page.evaluate("fetch('/').then(reply => reply.text())"))
                            .isEqualTo(own);
                }
            }
            then(used).hasSize(2);

            servers.get(Integer.parseInt(own)).stop(0);
            then(page.navigate("/").text()).isIn(used).isNotEqualTo(own);
        } finally {
            servers.forEach(server -> server.stop(0));
        }
    }

    private void assertTakesTheLargestImport(Page page, String bearer) throws IOException {
        String tasks =
                "{\"format\":\"canopy\",\"version\":1,\"lists\":[{\"name\":\"Big\",\"tasks\":[{\"title\":\"Pack\"}]}]";
        String largest = tasks + " ".repeat(ImportFile.MAX_BYTES - tasks.length() - 1) + "}";
        page.navigate("import");
        page.locator("input[type=file]").setInputFiles(Files.writeString(folder.resolve("big.json"), largest));
        named(page, AriaRole.HEADING, "Check how it is read").waitFor();
        button(page, "Next").click();
        assertThat(page.locator(".preview-title")).hasText("Pack");

        APIResponse tooLarge = page.request()
                .post(
                        "api/v1/imports",
                        RequestOptions.create()
                                .setHeader("Authorization", bearer)
                                .setData((largest + " ").getBytes(UTF_8)));
        then(tooLarge.status()).isEqualTo(413);
        then(tooLarge.headers().get("content-type")).as("Canopy's own refusal").contains("problem+json");
    }

    private static void assertPlainHttpIsRedirected(APIRequestContext client, Nginx nginx, String path) {
        APIResponse reply = client.get(
                "http://127.0.0.1:" + nginx.httpPort + path,
                RequestOptions.create().setMaxRedirects(0));
        then(reply.headers()).containsEntry("location", "https://127.0.0.1" + path);
    }

    private static String signInToTheApi(APIRequestContext client) {
        var credentials = RequestOptions.create().setData(Map.of("username", "ada", "password", Backend.PASSWORD));
        return "Bearer "
                + json(client.post("api/v1/auth/login", credentials))
                        .get("accessToken")
                        .asString();
    }

    private static void addToInbox(APIRequestContext client, String bearer, String title) {
        RequestOptions signed = RequestOptions.create().setHeader("Authorization", bearer);
        String inbox = json(client.get("api/v1/lists", signed)).get(0).get("id").asString();
        json(client.post(
                "api/v1/lists/" + inbox + "/tasks",
                RequestOptions.create().setHeader("Authorization", bearer).setData(Map.of("title", title))));
    }

    private static JsonNode json(APIResponse reply) {
        then(reply.ok()).as(reply.text()).isTrue();
        return JsonMapper.shared().readTree(reply.text());
    }

    private static HttpServer serverThatSays(String name) throws IOException {
        var server = HttpServer.create(new InetSocketAddress(InetAddress.getLoopbackAddress(), 0), 0);
        server.createContext("/", exchange -> {
            exchange.getResponseHeaders().add("Content-Type", "text/html");
            exchange.sendResponseHeaders(200, name.length());
            try (var body = exchange.getResponseBody()) {
                body.write(name.getBytes(UTF_8));
            }
        });
        server.start();
        return server;
    }
}
