package app.canopy.context;

import java.io.Serializable;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.Executor;

/**
 * The way into one provider of a {@link Store}. Use it under the session's lock.
 *
 * <pre>{@code
 * CART.dispatcher().read(this).dispatchAsync((cart, ui) -> {
 *     cart.dispatch(new CheckoutStarted());
 *     return payments.charge(cart.state().total())
 *             .thenAcceptAsync(receipt -> cart.dispatch(new Paid(receipt)), ui);
 * });
 * }</pre>
 *
 * @param <S> the state's type
 * @param <A> the actions' type
 */
public sealed interface Dispatcher<S, A> extends Serializable permits StoreSlot {

    /** Work that dispatches actions as it goes, known to Redux as a thunk. */
    @FunctionalInterface
    interface AsyncAction<S, A> {

        /**
         * Starts the work, under the session's lock.
         *
         * @param ui runs a later step under that lock again, from any thread
         * @return the work; if it fails, the error goes to the session's error handler
         */
        CompletionStage<?> start(Dispatcher<S, A> store, Executor ui);
    }

    /** Returns the state after the latest action. */
    S state();

    /**
     * Passes an action through the middleware to the reducer.
     *
     * @throws IllegalStateException without the session's lock, or from inside the reducer
     */
    void dispatch(A action);

    /** Starts an async action. It is not cancelled on detach, since work such as a save should finish. */
    void dispatchAsync(AsyncAction<S, A> action);
}
