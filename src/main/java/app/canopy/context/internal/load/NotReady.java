package app.canopy.context.internal.load;

import app.canopy.context.Async;
import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.provider.Needs;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Stops a loader whose async need has no value. Its cause is that need's error, or null while the need is loading. */
public final class NotReady extends IllegalStateException {

    private NotReady(ContextKey<?> need, @Nullable Throwable error) {
        super(
                "The value of " + need + " is not ready. Only Provider.load and Provider.async can wait for it; "
                        + "in another provider, use Async.map or a switch in place of await.",
                error);
    }

    public static <V> V valueOf(ContextKey<Async<V>> need, Async<V> state) {
        return switch (state) {
            case Async.Ready<V> ready -> ready.value();
            case Async.Loading<V> loading -> throw new NotReady(need, null);
            case Async.Failed<V> failed -> throw new NotReady(need, failed.error());
        };
    }

    static boolean isUnready(Object value) {
        return value instanceof Async && !(value instanceof Async.Ready);
    }

    /** A failure comes first, since waiting for the others would not mend it. */
    static void throwForAny(List<ContextKey<?>> needs, Needs in) {
        for (ContextKey<?> need : needs) {
            if (in.get(need) instanceof Async.Failed<?> failed) {
                throw new NotReady(need, failed.error());
            }
        }
        for (ContextKey<?> need : needs) {
            if (in.get(need) instanceof Async.Loading) {
                throw new NotReady(need, null);
            }
        }
    }
}
