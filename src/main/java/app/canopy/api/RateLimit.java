package app.canopy.api;

import app.canopy.platform.db.SharedCounts;
import io.github.bucket4j.Bucket;
import io.github.bucket4j.ConsumptionProbe;
import io.github.bucket4j.TimeMeter;
import java.time.Clock;
import java.time.Duration;
import java.util.LinkedHashMap;
import java.util.concurrent.TimeUnit;
import org.springframework.http.HttpStatus;

/** Gives each caller a minute's worth of requests, which refills evenly. What other servers admit is taken off too. */
public final class RateLimit {
    private static final int MAX_CALLERS = 10_000;

    private final LinkedHashMap<String, Bucket> leastRecentFirst = new LinkedHashMap<>(16, 0.75f, true);
    private final int perMinute;
    private final TimeMeter time;
    private final SharedCounts shared;

    public RateLimit(int perMinute, Clock clock, SharedCounts shared) {
        this.shared = shared;
        this.perMinute = perMinute;
        this.time = new TimeMeter() {
            @Override
            public long currentTimeNanos() {
                return TimeUnit.MILLISECONDS.toNanos(clock.millis());
            }

            @Override
            public boolean isWallClockBased() {
                return true;
            }
        };
        // Into debt if need be, so that a burst at every server at once gains nothing in the long run.
        shared.onCountedElsewhere((caller, requests) -> bucketOf(caller).consumeIgnoringRateLimits(requests));
    }

    public void count(String caller) {
        ConsumptionProbe probe = bucketOf(caller).tryConsumeAndReturnRemaining(1);
        if (!probe.isConsumed()) {
            throw new Problem(HttpStatus.TOO_MANY_REQUESTS, "The limit is " + perMinute + " requests a minute.")
                    .retryAfter(Duration.ofNanos(probe.getNanosToWaitForRefill()));
        }
        shared.count(caller);
    }

    private synchronized Bucket bucketOf(String caller) {
        if (leastRecentFirst.size() > MAX_CALLERS) {
            leastRecentFirst.pollFirstEntry();
        }
        return leastRecentFirst.computeIfAbsent(
                caller,
                key -> Bucket.builder()
                        .withCustomTimePrecision(time)
                        .addLimit(limit -> limit.capacity(perMinute).refillGreedy(perMinute, Duration.ofMinutes(1)))
                        .build());
    }
}
