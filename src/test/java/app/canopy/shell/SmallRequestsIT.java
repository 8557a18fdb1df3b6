package app.canopy.shell;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.testing.Backend;
import app.canopy.testing.LocalServer;
import app.canopy.testing.wire.Visitor;
import app.canopy.testing.wire.WireNode;
import app.canopy.testing.wire.WireTab;
import java.nio.file.Path;
import java.time.Clock;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SmallRequestsIT {

    @Test
    void shortAndLongEventsArriveWholeInAnyScript(@TempDir Path folder) {
        try (var server = new LocalServer(folder, Clock.systemUTC())) {
            var browser = new Visitor(server.root);
            browser.signIn("ada", Backend.PASSWORD);
            try (WireTab tab = browser.open("")) {
                WireNode entry = tab.find("vaadin-text-field", "New task").orElseThrow();
                for (int padding : new int[] {0, 3_900, 4_100, 50_000}) {
                    String title = "Crème 牛乳 🥛 n" + padding;
                    tab.fire(entry, "entered", Map.of("event.detail", title, "unused", "é".repeat(padding)));
                    assertThat(tab.text()).contains(title);
                }
            }
        }
    }
}
