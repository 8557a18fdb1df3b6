package app.canopy.fault;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.task.Draft;
import app.canopy.testing.Soak;
import app.canopy.testing.wire.Visitor;
import app.canopy.testing.wire.WireNode;
import app.canopy.testing.wire.WireTab;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class ManyTabsIT extends OverTheWire {
    private static final int BROWSERS = Soak.count(2, 10);
    private static final int TABS_EACH = 100;
    private static final List<String> PATHS = List.of("", "today", "search", "settings");

    /** A tab takes more than 100 KB while it is open, so a hundred that stayed would exceed this. */
    private static final long SLACK_BYTES = 10_000_000;

    private final List<WeakReference<VaadinSession>> sessions = new ArrayList<>();

    @Test
    void manyTabsLeaveNothingBehindHoweverTheyEnd(CapturedOutput log) {
        UUID inbox =
                server.services.lists().lists(server.admin).getFirst().list().id();
        server.services.tasks().add(server.admin, inbox, List.of(Draft.titled("One"), Draft.titled("Two")));
        int subscriptionsBefore = subscriptions();
        // Loads the classes and fills the caches.
        useABrowser(20);
        awaitNothingLeft(subscriptionsBefore);
        long heapBefore = heap();
        pages.clear();

        for (int browser = 0; browser < BROWSERS; browser++) {
            useABrowser(TABS_EACH);
        }

        assertThat(pages).hasSize(BROWSERS * TABS_EACH);
        awaitNothingLeft(subscriptionsBefore);
        assertThat(heap()).isLessThan(heapBefore + SLACK_BYTES);
        assertThat(log.getAll()).doesNotContain("ERROR", "\tat ");
    }

    @Test
    void tabsThatLeaveWhileChangesArePushedToThemAreNoError(CapturedOutput log) {
        WireTab writer = newBrowser().open("");
        writer.fire(
                writer.find("vaadin-text-field", "New task").orElseThrow(), "entered", Map.of("event.detail", "One"));
        WireNode task = writer.find("input", "One").orElseThrow();
        Visitor browser = newBrowser();

        for (int round = 0; round < Soak.count(2, 50); round++) {
            List<WireTab> tabs =
                    Stream.generate(() -> browser.open("")).limit(20).toList();
            var leaving = CompletableFuture.runAsync(() -> {
                tabs.subList(0, 10).forEach(WireTab::close);
                tabs.subList(10, 20).forEach(WireTab::vanish);
            });
            // Bounded, since a request ends only once its session has no pushes waiting, and vanished tabs pile up.
            int ticks = 0;
            do {
                writer.toggle(task);
            } while (!leaving.isDone() && ++ticks < 20);
            leaving.join();
        }

        assertThat(log.getAll()).doesNotContain("ERROR", "\tat ");
    }

    /** Half of its tabs say goodbye, a quarter vanish while it goes on, and the rest vanish with it. */
    private void useABrowser(int count) {
        Visitor browser = newBrowser();
        int first = pages.size();
        List<WireTab> tabs = IntStream.range(0, count)
                .mapToObj(number -> browser.open(PATHS.get(number % PATHS.size())))
                .toList();
        VaadinSession session = pages.get(first).get().getSession();
        sessions.add(new WeakReference<>(session));
        assertOpen(session, count);

        tabs.subList(0, count / 2).forEach(WireTab::close);
        assertOpen(session, count / 2);

        for (int number = count / 2; number < count * 3 / 4; number++) {
            tabs.get(number).vanish();
            missHeartbeats(pages.get(first + number).get());
        }
        patiently().untilAsserted(() -> {
            tabs.getLast().heartbeat();
            assertThat(openIn(session)).isEqualTo(count / 4);
        });

        tabs.subList(count * 3 / 4, count).forEach(WireTab::vanish);
        // In place of an hour's silence. Tomcat then ends the session as it would.
        session.getSession().setMaxInactiveInterval(1);
    }

    private static void missHeartbeats(UI page) {
        page.accessSynchronously(() -> page.getInternals()
                .setLastHeartbeatTimestamp(
                        System.currentTimeMillis() - Duration.ofMinutes(16).toMillis()));
    }

    private static void assertOpen(VaadinSession session, int tabs) {
        patiently().until(() -> openIn(session) == tabs);
    }

    private static int openIn(VaadinSession session) {
        session.lock();
        try {
            return session.getUIs().size();
        } finally {
            session.unlock();
        }
    }

    private void awaitNothingLeft(int subscriptionsBefore) {
        patiently().untilAsserted(() -> assertThat(subscriptions()).isEqualTo(subscriptionsBefore));
        patiently().pollInterval(Duration.ofSeconds(1)).untilAsserted(() -> {
            System.gc();
            assertThat(pages).as("pages").allMatch(page -> page.refersTo(null));
            assertThat(sessions).as("sessions").allMatch(session -> session.refersTo(null));
        });
    }

    private static long heap() {
        System.gc();
        return ManagementFactory.getMemoryMXBean().getHeapMemoryUsage().getUsed();
    }
}
