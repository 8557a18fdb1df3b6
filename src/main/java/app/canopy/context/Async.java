package app.canopy.context;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.Objects;
import java.util.function.Function;

/**
 * The state of a value that {@link Provider#load} or {@link Provider#async} loads. Switch over it, or let {@link Suspense} do so.
 *
 * <pre>{@code
 * ORDERS.watch(label, orders -> label.setText(switch (orders) {
 *     case Async.Loading<List<Order>> loading -> "Loading";
 *     case Async.Ready<List<Order>> ready -> ready.value().size() + " orders";
 *     case Async.Failed<List<Order>> failed -> "Not available";
 * }));
 * }</pre>
 *
 * @param <T> the loaded value's type
 */
public sealed interface Async<T> extends Serializable {

    /**
     * Returns this state with {@code change} applied to its value, if it has one.
     *
     * @throws NullPointerException if {@code change} gives null
     * @since 1.1
     */
    default <R> Async<R> map(Function<? super T, ? extends R> change) {
        return switch (this) {
            case Loading<T> loading -> new Loading<>();
            case Ready<T> ready -> new Ready<>(Objects.requireNonNull(change.apply(ready.value()), "the mapped value"));
            case Failed<T> failed -> new Failed<>(failed.error(), failed.retry());
        };
    }

    /** There is no answer yet. */
    record Loading<T>() implements Async<T> {}

    /**
     * The value has arrived. It may be loading again meanwhile, which {@link Context#pending} tells.
     *
     * @param value what was loaded
     */
    record Ready<T>(T value) implements Async<T> {}

    /**
     * The load went wrong.
     *
     * @param error the cause, unwrapped from the future
     * @param retry starts the load again, and that of each need that has failed; run it under the session's lock, as in a click listener
     */
    record Failed<T>(Throwable error, SerializableRunnable retry) implements Async<T> {}
}
