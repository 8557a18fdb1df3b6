package app.canopy.platform.jobs;

import static app.canopy.testing.OnBothDatabases.together;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.platform.db.DataSources;
import app.canopy.platform.db.Database;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.platform.feed.Minutes;
import app.canopy.testing.Engine;
import app.canopy.testing.TestClock;
import com.zaxxer.hikari.HikariDataSource;
import java.time.Duration;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

class ChoresTest {
    private final HikariDataSource pool = DataSources.at(Engine.newPostgresUrl(), "postgres", null);
    private final AtomicInteger runs = new AtomicInteger();
    private final TestClock clock = new TestClock();

    @AfterEach
    void stop() {
        pool.close();
    }

    @Test
    void ofSeveralServersOneDoesTheChoresOfEachHour() {
        Runnable[] minutes = {minuteOf(clock), minuteOf(clock), minuteOf(clock)};

        for (int hour = 1; hour <= 5; hour++) {
            together(minutes);
            clock.advance(Duration.ofMinutes(30));
            together(minutes);
            clock.advance(Duration.ofMinutes(30));

            assertThat(runs).hasValue(hour);
        }
    }

    @Test
    void aServerWhoseClockIsBehindDoesNotDoThemAgain() {
        var behind = new TestClock();
        behind.advance(Duration.ofSeconds(-30));
        Runnable late = minuteOf(behind);

        minuteOf(clock).run();
        late.run();
        behind.advance(Duration.ofMinutes(1));
        late.run();

        assertThat(runs).hasValue(1);
    }

    @Test
    void aClockThatWasOnceFarAheadDoesNotStopThem() {
        var wrong = new TestClock();
        wrong.advance(Duration.ofDays(365));

        minuteOf(wrong).run();
        minuteOf(clock).run();

        assertThat(runs).hasValue(2);
    }

    /** Starts a server, and returns what starts a minute on it. */
    private Runnable minuteOf(TestClock time) {
        var feed = new ChangeFeed();
        var unused = new Chores(
                List.of(runs::incrementAndGet), Database.open(pool, feed), feed, new Background(Runnable::run), time);
        return () -> feed.publish(Minutes.TOPIC);
    }
}
