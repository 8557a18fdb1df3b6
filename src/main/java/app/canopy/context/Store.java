package app.canopy.context;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.provider.ValueSlot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableBiFunction;
import java.io.Serializable;
import java.util.List;
import java.util.function.Consumer;

/**
 * State that changes only through actions and a pure reducer, like React's {@code useReducer} with state and dispatch in
 * separate contexts. Like a {@link Context} it is a key for a static field: each of its providers holds its own state.
 *
 * <pre>{@code
 * sealed interface Step permits Up, Reset {}
 * static final Store<Integer, Step> COUNTER = Store.of("counter", 0, (count, step) -> switch (step) {
 *     case Up up -> count + 1;
 *     case Reset reset -> 0;
 * });
 *
 * COUNTER.state().watch(label, count -> label.setText("Count: " + count));
 * button.addClickListener(click -> COUNTER.dispatch(button, new Up()));
 * add(new ProviderStack(List.of(COUNTER.provider()), label, button));
 * }</pre>
 *
 * @param <S> the state's type, which should be immutable
 * @param <A> the actions' type, usually a sealed interface of records
 */
public final class Store<S, A> implements Serializable {

    private final Context<S> state;
    private final Context<Dispatcher<S, A>> dispatcher;
    private final S initial;
    private final SerializableBiFunction<S, A, S> reducer;

    private Store(Context<S> state, S initial, SerializableBiFunction<S, A, S> reducer) {
        this.state = state;
        this.dispatcher = Context.required(state.name() + " dispatcher");
        this.initial = state.key().checked(initial);
        this.reducer = requireNonNull(reducer, "reducer");
    }

    /** Creates a store. If {@code reducer} throws, the state stays as it was and the dispatching caller gets the error. */
    public static <S, A> Store<S, A> of(String name, S initial, SerializableBiFunction<S, A, S> reducer) {
        return new Store<>(Context.required(name), initial, reducer);
    }

    /**
     * Creates a store like this one, whose state and actions neither the inspector nor {@link Middleware#logging} shows.
     * The result is a separate key, so call this where the field is declared.
     *
     * @since 1.1
     */
    public Store<S, A> secret() {
        return new Store<>(state.secret(), initial, reducer);
    }

    /** Returns the required context that carries the state. */
    public Context<S> state() {
        return state;
    }

    /** Returns the required context that carries the dispatcher. Its value never changes, so its consumers run once. */
    public Context<Dispatcher<S, A>> dispatcher() {
        return dispatcher;
    }

    /** Sends an action to the provider nearest to {@code from}. */
    public void dispatch(Component from, A action) {
        dispatcher.read(from).dispatch(action);
    }

    /**
     * Sends an action at once and saves it in the background, as
     * {@link Context#optimistic(Component, UnaryOperator, Context.Save)} does for a change. If the save fails, the state
     * becomes what the other actions make of it without this one: the reducer runs again for those, the middleware does
     * not. If the middleware holds the action back, nothing is saved.
     *
     * @since 1.1
     */
    public void optimistic(Component from, A action, Context.Save save) {
        optimistic(from, action, save, error -> SessionAccess.report(from, error));
    }

    /**
     * Like {@link #optimistic(Component, Object, Context.Save)}, with a handler of its own.
     *
     * @param onFailure gets what {@code save} threw, after the rollback and under the session's lock
     * @since 1.1
     */
    public void optimistic(Component from, A action, Context.Save save, Consumer<Throwable> onFailure) {
        ((StoreSlot<S, A>) dispatcher.read(from)).dispatchUnsaved(action, save, onFailure);
    }

    /** Returns a provider of both contexts. Each action passes through {@code middleware} in order, then the reducer. */
    @SafeVarargs
    public final Provider provider(Middleware<S, A>... middleware) {
        return providerFrom(initial, middleware);
    }

    /** Like {@link #provider}, starting from another state. */
    @SafeVarargs
    public final Provider providerFrom(S start, Middleware<S, A>... middleware) {
        state.key().checked(start);
        List<Middleware<S, A>> chain = List.of(middleware);
        return new Provider(StoreSlot.class, List.of(state, dispatcher), List.of(), host -> {
            var slot = new StoreSlot<>(state.key(), host, start, reducer, chain);
            return List.of(slot, new ValueSlot<>(dispatcher.key(), host, slot));
        });
    }
}
