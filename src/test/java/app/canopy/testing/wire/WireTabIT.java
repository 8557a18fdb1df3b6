package app.canopy.testing.wire;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.feed.ChangeFeed;
import app.canopy.testing.Backend;
import app.canopy.testing.LocalServer;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.MethodOrderer;
import org.junit.jupiter.api.Order;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.TestMethodOrder;
import org.junit.jupiter.api.io.TempDir;

/** The test that counts listeners goes first, before any other tab has some to let go of. */
@TestMethodOrder(MethodOrderer.OrderAnnotation.class)
class WireTabIT {

    private static LocalServer server;

    @BeforeAll
    static void start(@TempDir Path folder) {
        server = new LocalServer(folder, Clock.systemUTC());
    }

    @AfterAll
    static void stop() {
        server.close();
    }

    @Test
    void shortAndLongEventsArriveWholeInAnyScript() {
        server.user("bob");
        try (WireTab tab = signedIn("bob").open("")) {
            WireNode entry = tab.find("vaadin-text-field", "New task").orElseThrow();
            for (int padding : new int[] {0, 3_900, 4_100, 50_000}) {
                String title = "Crème 牛乳 🥛 n" + padding;
                tab.fire(entry, "entered", Map.of("event.detail", title, "unused", "é".repeat(padding)));
                assertThat(tab.text()).contains(title);
            }
        }
    }

    @Test
    @Order(1)
    void whatOneTabDoesIsPushedToAnother() {
        int listeners = server.get(ChangeFeed.class).listenerCount();
        try (WireTab writer = signedIn("ada").open("");
                WireTab viewer = signedIn("ada").open("")) {
            WireNode entry = writer.find("vaadin-text-field", "New task").orElseThrow();
            writer.fire(entry, "entered", Map.of("event.detail", "Buy milk"));
            writer.toggle(writer.find("input", "Buy milk").orElseThrow());

            viewer.await(body -> body.shown().anyMatch(node -> node.name().equals("Buy milk") && node.isChecked()));
            viewer.heartbeat();
            viewer.navigate("search");
            viewer.type(viewer.find("vaadin-text-field", "Search").orElseThrow(), "milk");
            assertThat(viewer.text()).contains("Buy milk");
        }
        Awaitility.await().until(() -> server.get(ChangeFeed.class).listenerCount() == listeners);
    }

    private static Visitor signedIn(String name) {
        var browser = new Visitor(server.root);
        browser.signIn(name, Backend.PASSWORD);
        return browser;
    }
}
