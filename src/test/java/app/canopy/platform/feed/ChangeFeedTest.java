package app.canopy.platform.feed;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ChangeFeedTest {

    @Test
    void gradualNewsReachesEveryListenerOnceThoughOneFails() {
        var feed = new ChangeFeed();
        var heard = new ArrayList<Integer>();
        IntStream.range(0, 3)
                .forEach(number -> feed.subscribe(Minutes.TOPIC, () -> {
                    heard.add(number);
                    if (number == 1) {
                        throw new IllegalStateException("This listener fails on purpose");
                    }
                }));
        feed.publishGradually(Minutes.TOPIC, Duration.ofHours(1), Duration.ofMillis(3));
        assertThat(heard).containsExactlyInAnyOrder(0, 1, 2);
    }

    @Test
    void aListenerThatLeftBeforeItsTurnIsNotTold() {
        var feed = new ChangeFeed();
        var leaves = new ArrayList<Runnable>();
        var heard = new ArrayList<Integer>();
        IntStream.range(0, 3)
                .forEach(number -> leaves.add(feed.subscribe(Minutes.TOPIC, () -> {
                    heard.add(number);
                    leaves.forEach(Runnable::run);
                })));
        feed.publishGradually(Minutes.TOPIC, Duration.ZERO, Duration.ZERO);
        assertThat(heard).hasSize(1);
    }
}
