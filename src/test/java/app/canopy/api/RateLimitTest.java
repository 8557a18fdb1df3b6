package app.canopy.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.canopy.platform.db.DataSources;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Peers;
import app.canopy.platform.db.SharedCounts;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.platform.feed.Topic;
import app.canopy.testing.Engine;
import app.canopy.testing.TestClock;
import java.time.Duration;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class RateLimitTest {
    private final TestClock clock = new TestClock();

    @Test
    void whatOneServerAdmitsCountsAtTheOtherAndAnExcessIsPaidBack() {
        try (var pool = DataSources.at(Engine.newPostgresUrl(), "postgres", null)) {
            var east = new RateLimit(100, clock, new SharedCounts(Database.open(pool, new ChangeFeed())));
            var feed = new ChangeFeed();
            Database database = Database.open(pool, feed);
            var counts = new SharedCounts(database);
            var west = new RateLimit(100, clock, counts);
            var heard = new AtomicInteger();
            counts.onCountedElsewhere((caller, requests) -> heard.addAndGet(requests));
            var listening = new AtomicBoolean();
            feed.subscribe(new Topic("anything"), () -> listening.set(true));
            try (var peers = new Peers(pool, database, feed, counts, Duration.ofSeconds(10))) {
                peers.start();
                await().atMost(Duration.ofMinutes(1)).untilTrue(listening);

                assertThat(admitted(west, "bob", 50)).isEqualTo(50);
                assertThat(admitted(east, "ada", 70)).isEqualTo(70);
                assertThat(admitted(east, "bob", 200)).isEqualTo(100);
                await().atMost(Duration.ofMinutes(1)).until(() -> heard.get() == 170);

                assertThat(admitted(west, "ada", 200)).isEqualTo(30);
                assertThat(admitted(west, "bob", 200)).isZero();
                clock.advance(Duration.ofMinutes(1));
                assertThat(admitted(west, "bob", 200)).isEqualTo(50);
            }
        }
    }

    private static long admitted(RateLimit limit, String caller, int requests) {
        return Stream.generate(() -> caller)
                .limit(requests)
                .filter(each -> {
                    try {
                        limit.count(each);
                        return true;
                    } catch (Problem tooMany) {
                        return false;
                    }
                })
                .count();
    }
}
