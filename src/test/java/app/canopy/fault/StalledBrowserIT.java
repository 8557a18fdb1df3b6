package app.canopy.fault;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.task.Draft;
import app.canopy.task.Filter;
import app.canopy.testing.wire.WireTab;
import com.vaadin.flow.component.UI;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** One of three browsers on a list stops reading its push connection, until the sockets' buffers are full. */
class StalledBrowserIT extends OverTheWire {
    private static final int MAX_ROUNDS = 600;

    private WireTab stalled;
    private WireTab viewer;
    private WireTab writer;
    private UI stalledPage;
    private UUID inbox;
    private int subscriptionsWithout;
    private int round;

    @BeforeEach
    void stallOne() {
        inbox = server.services.lists().lists(server.admin).getFirst().list().id();
        viewer = newBrowser().open("");
        writer = newBrowser().open("");
        subscriptionsWithout = subscriptions();
        stalled = newBrowser().open("");
        stalledPage = pages.getLast().get();
        stalled.setStalled(true);
        changeUntil(() -> !waitingForTheSocket().isEmpty());
    }

    @Test
    void othersCarryOnWhileOneThreadWaitsForItAndItCatchesUpLater() {
        List<Thread> waiting = waitingForTheSocket();
        int sentBefore = messagesSent();
        // Otherwise what is typed would land below the rows that a page shows at first.
        server.services.trash().clear(server.admin, inbox, Filter.ALL);

        for (int turn = 0; turn < 20; turn++) {
            String title = "Typed " + turn + ".";
            writer.fire(
                    writer.find("vaadin-text-field", "New task").orElseThrow(),
                    "entered",
                    Map.of("event.detail", title));
            viewer.await(body -> body.text().contains(title));
        }

        assertThat(waitingForTheSocket())
                .as("the same wait outlasted all of that")
                .isEqualTo(waiting)
                .singleElement()
                .satisfies(thread -> assertThat(thread.getName()).startsWith("Atmosphere"));
        assertThat(messagesSent() - sentBefore).as("messages queued").isLessThan(5);
        assertThat(stalled.text()).doesNotContain("Typed");
        stalled.setStalled(false);
        stalled.await(body -> body.text().contains("Typed 19."));
        assertThat(stalled.text()).isEqualTo(viewer.text());
    }

    @Test
    void aTabThatFallsFarBehindIsLetGo() {
        changeUntil(stalledPage::isClosing);

        patiently().until(() -> subscriptions() == subscriptionsWithout);
        stalled.vanish();
        stalledPage = null;
        patiently().until(() -> {
            System.gc();
            return pages.getLast().refersTo(null);
        });
    }

    /** Each round replaces the list's tasks with long ones, which both browsers that read must show. */
    private void changeUntil(BooleanSupplier enough) {
        while (!enough.getAsBoolean()) {
            assertThat(++round).isLessThan(MAX_ROUNDS);
            String mark = "Round " + round + " ";
            server.services.trash().clear(server.admin, inbox, Filter.ALL);
            server.services
                    .tasks()
                    .add(
                            server.admin,
                            inbox,
                            IntStream.range(0, 25)
                                    .mapToObj(number -> Draft.titled(mark + "界".repeat(480)))
                                    .toList());
            viewer.await(body -> body.text().contains(mark));
            writer.await(body -> body.text().contains(mark));
        }
    }

    /** It takes the session's lock, and so shows that nothing waits for the socket with that. */
    private int messagesSent() {
        stalledPage.getSession().lock();
        try {
            return stalledPage.getInternals().getServerSyncId();
        } finally {
            stalledPage.getSession().unlock();
        }
    }

    private static List<Thread> waitingForTheSocket() {
        return Thread.getAllStackTraces().entrySet().stream()
                .filter(thread -> Stream.of(thread.getValue())
                        .anyMatch(frame -> frame.getClassName().endsWith(".JSR356WebSocket")))
                .filter(thread -> Stream.of(thread.getValue())
                        .anyMatch(frame -> frame.getMethodName().equals("parkNanos")))
                .map(Map.Entry::getKey)
                .toList();
    }
}
