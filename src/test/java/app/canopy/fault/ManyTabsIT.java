package app.canopy.fault;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.task.Draft;
import app.canopy.testing.wire.Visitor;
import app.canopy.testing.wire.WireTab;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import java.lang.management.ManagementFactory;
import java.lang.ref.WeakReference;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.springframework.boot.test.system.CapturedOutput;
import org.springframework.boot.test.system.OutputCaptureExtension;

@ExtendWith(OutputCaptureExtension.class)
class ManyTabsIT extends OverTheWire {
    private static final int BROWSERS = 10;
    private static final int TABS_EACH = 100;
    private static final List<String> PATHS = List.of("", "today", "search", "settings");

    /** A tab takes more than 100 KB while it is open, so all of them take ten times this. */
    private static final long SLACK_BYTES = 10_000_000;

    private final List<WeakReference<VaadinSession>> sessions = new ArrayList<>();

    @Test
    void aThousandTabsLeaveNothingBehindHoweverTheyEnd(CapturedOutput log) {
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
