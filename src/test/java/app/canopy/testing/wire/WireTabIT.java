package app.canopy.testing.wire;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.feed.ChangeFeed;
import app.canopy.testing.Backend;
import app.canopy.testing.LocalServer;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class WireTabIT {

    @Test
    void whatOneTabDoesIsPushedToAnother(@TempDir Path folder) {
        try (var server = new LocalServer(folder, Clock.systemUTC())) {
            int listeners = server.get(ChangeFeed.class).listenerCount();
            try (WireTab writer = signedIn(server).open("");
                    WireTab viewer = signedIn(server).open("")) {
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
    }

    private static Visitor signedIn(LocalServer server) {
        var browser = new Visitor(server.root);
        browser.signIn("ada", Backend.PASSWORD);
        return browser;
    }
}
