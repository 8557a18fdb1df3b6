package app.canopy.context;

import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;

/**
 * The state of a value that {@link Provider#async} loads. Switch over it, or let {@link Suspense} do so.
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

    /** There is no answer yet. */
    record Loading<T>() implements Async<T> {}

    /** The value has arrived. */
    record Ready<T>(T value) implements Async<T> {}

    /**
     * The load went wrong.
     *
     * @param error the cause, unwrapped from the future
     * @param retry starts the load again; run it under the session's lock, as in a click listener
     */
    record Failed<T>(Throwable error, SerializableRunnable retry) implements Async<T> {}
}
