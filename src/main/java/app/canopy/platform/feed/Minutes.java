package app.canopy.platform.feed;

import java.time.Duration;
import java.util.concurrent.Executors;
import java.util.concurrent.ScheduledExecutorService;
import java.util.concurrent.TimeUnit;

/** Publishes the start of each minute, for whatever depends on the time of day. */
public final class Minutes implements AutoCloseable {
    public static final Topic TOPIC = new Topic("minute");

    private static final long MINUTE = Duration.ofMinutes(1).toMillis();

    private static final Duration BETWEEN_TABS = Duration.ofMillis(20);
    private static final Duration FOR_ALL_TABS = Duration.ofSeconds(20);

    private final ChangeFeed feed;
    private final ScheduledExecutorService timer = Executors.newSingleThreadScheduledExecutor(
            Thread.ofPlatform().name("minutes").daemon().factory());

    Minutes(ChangeFeed feed) {
        this.feed = feed;
    }

    /** Aims anew each time, since a fixed rate drifts from the wall clock. */
    @SuppressWarnings("FutureReturnValueIgnored") // The feed reports its listeners' failures.
    void start() {
        long untilNextMinute = MINUTE - System.currentTimeMillis() % MINUTE;
        timer.schedule(
                () -> {
                    start();
                    feed.publishGradually(TOPIC, BETWEEN_TABS, FOR_ALL_TABS);
                },
                untilNextMinute + 50,
                TimeUnit.MILLISECONDS);
    }

    @Override
    public void close() {
        timer.shutdownNow();
    }
}
