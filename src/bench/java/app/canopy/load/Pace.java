package app.canopy.load;

import app.canopy.testing.wire.WireTab;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Random;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.locks.LockSupport;

/** Has every user act once in each five seconds, at a moment of their own, however slowly the server answers. */
final class Pace {
    static final Duration STEP = Duration.ofSeconds(5);

    interface Action {
        WireTab.Trip by(int user, int turn);
    }

    private Pace() {}

    /** An action that starts late, because the one before it was slow, has that wait added to its time. One failure stops everyone. */
    static Samples keep(int users, Duration length, Action action) throws Exception {
        var times = new Samples();
        var random = new Random(1);
        var failed = new AtomicBoolean();
        long start = System.nanoTime();
        try (ExecutorService threads = Executors.newVirtualThreadPerTaskExecutor()) {
            var running = new ArrayList<Future<?>>();
            for (int index = 0; index < users; index++) {
                int user = index;
                long first = start + random.nextLong(STEP.toNanos());
                running.add(threads.submit(() -> {
                    for (int turn = 0; turn < length.dividedBy(STEP) && !failed.get(); turn++) {
                        long due = first + turn * STEP.toNanos();
                        long late = turn == 0 ? 0 : Math.max(0, System.nanoTime() - due);
                        while (System.nanoTime() < due) {
                            LockSupport.parkNanos(due - System.nanoTime());
                        }
                        try {
                            times.add(late + action.by(user, turn).nanos());
                        } catch (RuntimeException e) {
                            failed.set(true);
                            throw e;
                        }
                    }
                }));
            }
            for (Future<?> user : running) {
                user.get();
            }
        }
        return times;
    }
}
