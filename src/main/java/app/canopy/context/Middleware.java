package app.canopy.context;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.inspector.ValueText;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.function.Consumer;

/**
 * A step between {@link Dispatcher#dispatch} and the reducer, which may observe, replace or drop an action. Consumers run
 * after the whole chain has returned.
 *
 * <pre>{@code
 * Middleware<Integer, Step> capped = (store, step, next) -> {
 *     if (store.state() < 10 || step instanceof Reset) next.accept(step);
 * };
 * COUNTER.provider(Middleware.logging(log::debug), capped);
 * }</pre>
 *
 * @param <S> the state's type
 * @param <A> the actions' type
 */
@FunctionalInterface
public interface Middleware<S, A> extends Serializable {

    /** Handles one action; {@code next} passes an action on towards the reducer. */
    void handle(Dispatcher<S, A> store, A action, Consumer<A> next);

    /**
     * Writes one line for each action, with the state before and after. Values are shortened and secrets masked, as in
     * the inspector.
     */
    static <S, A> Middleware<S, A> logging(SerializableConsumer<String> log) {
        return (store, action, next) -> {
            S before = store.state();
            next.accept(action);
            ContextKey<S> key = ((StoreSlot<S, A>) store).context;
            log.accept(ValueText.of(key, action) + ": " + ValueText.of(key, before) + " -> "
                    + ValueText.of(key, store.state()));
        };
    }
}
