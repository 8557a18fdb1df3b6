package app.canopy.platform.db;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.account.AccountTopics;
import app.canopy.account.management.RecoverAdmin;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.platform.feed.Minutes;
import app.canopy.platform.feed.Topic;
import app.canopy.testing.Backend;
import app.canopy.testing.Balancer;
import app.canopy.testing.Engine;
import app.canopy.testing.TestClock;
import java.io.IOException;
import java.net.URI;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.awaitility.Awaitility;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.springframework.mock.env.MockEnvironment;

class PeersTest {
    private static final Topic NEWS = new Topic("news");

    private final String url = Engine.newPostgresUrl();
    private final List<AutoCloseable> opened = new ArrayList<>();
    private final Backend east = server();
    private final Backend west = server();

    @AfterEach
    void stop() throws Exception {
        for (AutoCloseable each : opened.reversed()) {
            each.close();
        }
    }

    @Test
    void aChangeIsPublishedOnceOnEachServer() {
        listen(east);
        listen(west);
        AtomicInteger here = count(east, NEWS);
        AtomicInteger there = count(west, NEWS);

        change(east, NEWS);

        assertThat(here).hasValue(1);
        drain(east, west);
        drain(west, east);
        assertThat(List.of(here.get(), there.get())).containsExactly(1, 1);
    }

    @Test
    void aChangeThatIsRolledBackIsNeverHeardOf() {
        listen(west);
        AtomicInteger there = count(west, NEWS);
        Database database = east.get(Database.class);
        database.sql().execute("create table once (number integer unique deferrable initially deferred)");

        assertThatThrownBy(() -> database.write(transaction -> {
                    transaction.changed(NEWS);
                    transaction.sql().execute("insert into once values (1), (1)");
                }))
                .hasMessageContaining("commit");

        drain(east, west);
        assertThat(there).hasValue(0);
    }

    @Test
    void aThousandTopicsTakeOneStatementAndAllArrive() {
        listen(west);
        List<Topic> topics = Stream.generate(() -> Topic.of("mañana y 100%", UUID.randomUUID()))
                .limit(1000)
                .toList();
        List<AtomicInteger> counts =
                topics.stream().map(topic -> count(west, topic)).toList();

        assertThat(east.pool.statementsOf(() -> change(east, topics.toArray(Topic[]::new))))
                .hasSize(1);

        drain(east, west);
        assertThat(counts).allMatch(count -> count.get() == 1);
    }

    @Test
    void sqliteRunsNoStatementForAChange(@TempDir Path folder) {
        try (var alone = new Backend(Engine.SQLITE.create(folder), new TestClock())) {
            assertThat(alone.pool.statementsOf(() -> change(alone, NEWS))).isEmpty();
        }
    }

    @Test
    void whatAnotherProgramSendsOnTheChannelIsPassedOver() {
        listen(west);
        AtomicInteger there = count(west, NEWS);

        for (String payload : List.of("", "%", "a b news", "a counted x")) {
            east.get(Database.class).sql().fetch("select pg_notify('canopy', ?)", payload);
        }

        drain(east, west);
        assertThat(there).hasValue(0);
    }

    @Test
    void aServerThatWasCutOffTellsEveryListenerButThoseOfTheMinute() {
        listen(west);
        AtomicInteger news = count(west, NEWS);
        AtomicInteger minutes = count(west, Minutes.TOPIC);

        east.get(Database.class).sql().fetch("""
                select pg_terminate_backend(pid) from pg_stat_activity
                where datname = current_database() and application_name = 'canopy-listener'""");

        awaitAny(news);
        drain(east, west);
        assertThat(minutes).hasValue(0);
    }

    @Test
    void aConnectionThatDiesInSilenceIsReplaced() throws IOException {
        int port = URI.create(url.substring("jdbc:".length())).getPort();
        var network = keep(new Balancer(port));
        listen(west, url.replace(":" + port, ":" + network.port()), Duration.ofSeconds(1));
        AtomicInteger there = count(west, NEWS);

        network.silence();
        change(east, NEWS);

        awaitAny(there);
        drain(east, west);
    }

    @Test
    void recoveringAnAdminReachesRunningServers() {
        UUID bob = east.user("bob");
        listen(west);
        AtomicInteger there = count(west, AccountTopics.of(bob));

        new RecoverAdmin()
                .run(
                        List.of("bob"),
                        new MockEnvironment()
                                .withProperty("spring.datasource.url", url)
                                .withProperty("spring.datasource.username", "postgres"));

        awaitAny(there);
    }

    private Backend server() {
        return keep(new Backend(DataSources.at(url, "postgres", null), new TestClock()));
    }

    private void listen(Backend server) {
        listen(server, url, Peers.PATIENCE);
    }

    private void listen(Backend server, String at, Duration patience) {
        Database database = server.get(Database.class);
        AtomicInteger caughtUp = count(server, new Topic("anything"));
        keep(new Peers(
                        keep(DataSources.at(at, "postgres", null)),
                        database,
                        server.get(ChangeFeed.class),
                        new SharedCounts(database),
                        patience))
                .start();
        awaitAny(caughtUp);
        drain(server.equals(east) ? west : east, server);
    }

    /** Notices come in the order of their commits, so all earlier ones have come when this one has. */
    private static void drain(Backend from, Backend to) {
        Topic marker = Topic.of("marker", UUID.randomUUID());
        AtomicInteger heard = count(to, marker);
        change(from, marker);
        awaitAny(heard);
    }

    private static void change(Backend server, Topic... topics) {
        server.get(Database.class).write(transaction -> List.of(topics).forEach(transaction::changed));
    }

    private static AtomicInteger count(Backend server, Topic topic) {
        var count = new AtomicInteger();
        server.get(ChangeFeed.class).subscribe(topic, count::incrementAndGet);
        return count;
    }

    private static void awaitAny(AtomicInteger count) {
        Awaitility.await().atMost(Duration.ofMinutes(1)).until(() -> count.get() > 0);
    }

    private <T extends AutoCloseable> T keep(T resource) {
        opened.add(resource);
        return resource;
    }
}
