package app.canopy.context.internal.load;

import java.util.Map;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * One provider's interest in a future. A cache may give the same future to several, in any session, so it is cancelled
 * only when the last one lets go.
 */
final class Claim {

    /** Weak, because a session that is swapped out never lets go. */
    private static final Map<CompletableFuture<?>, Integer> COUNTS = new WeakHashMap<>();

    private final CompletableFuture<?> future;

    /** Cleared on release, so that a future which lives on does not keep the session in memory. */
    private volatile @Nullable Consumer<Claim> onDone;

    Claim(CompletableFuture<?> future, Consumer<Claim> onDone) {
        this.future = future;
        this.onDone = onDone;
        synchronized (COUNTS) {
            COUNTS.merge(future, 1, Integer::sum);
        }
    }

    @SuppressWarnings("FutureReturnValueIgnored") // The outcome is read from the future itself.
    void listen() {
        future.whenComplete((result, error) -> {
            Consumer<Claim> listener = onDone;
            if (listener != null) {
                listener.accept(this);
            }
        });
    }

    void release() {
        onDone = null;
        boolean last;
        synchronized (COUNTS) {
            last = COUNTS.computeIfPresent(future, (same, count) -> count == 1 ? null : count - 1) == null;
        }
        if (last && !future.isDone()) {
            future.cancel(true);
        }
    }
}
