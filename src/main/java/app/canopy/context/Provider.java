package app.canopy.context;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.provider.AsyncSlot;
import app.canopy.context.internal.provider.DerivedSlot;
import app.canopy.context.internal.provider.ExternalSlot;
import app.canopy.context.internal.provider.LazySlot;
import app.canopy.context.internal.provider.Needs;
import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.provider.ValueSlot;
import app.canopy.context.internal.tree.Scope;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;

/**
 * A recipe for providing a value, to be listed in a {@link ProviderStack} or {@linkplain #install installed} on an
 * existing component. It holds no state, so one recipe can be used in many places.
 *
 * <pre>{@code
 * Provider.install(view, List.of(
 *         Provider.of(USER, user),
 *         Provider.async(ORDERS, in -> orders.fetch(in.get(USER)), USER)));
 * }</pre>
 *
 * <p>A computed provider ends with the contexts it {@code needs}, as a React hook ends with its dependencies. They come
 * from the providers before or above it, so one of them may be the context it shadows. The recipe runs again when one of
 * them changes, and nobody ever sees a result made from old values.
 */
public final class Provider implements Serializable {

    /** The current values of the contexts that a provider needs: a snapshot, safe to hand to another thread. */
    public sealed interface Inputs extends Serializable permits InputValues {

        /**
         * Returns one of the values.
         *
         * @throws IllegalArgumentException if the provider does not list {@code context} among its needs
         */
        <V> V get(Context<V> context);
    }

    private final List<Context<?>> provides;
    private final List<Context<?>> needs;
    private final SerializableFunction<Component, List<Slot<?>>> slots;

    Provider(List<Context<?>> provides, List<Context<?>> needs, SerializableFunction<Component, List<Slot<?>>> slots) {
        this.provides = provides;
        this.needs = needs;
        this.slots = slots;
    }

    /** Provides a plain value, which {@link Context#provide} on the same host can change. */
    public static <T> Provider of(Context<T> context, T value) {
        context.key().checked(value);
        return single(context, List.of(), host -> new ValueSlot<>(context.key(), host, value));
    }

    /** Provides the result of a pure function of other contexts. An equal result runs no consumer. */
    public static <T> Provider derived(
            Context<T> context, SerializableFunction<Inputs, T> compute, Context<?>... needs) {
        List<Context<?>> inputs = List.of(needs);
        return single(context, inputs, host -> new DerivedSlot<>(context.key(), host, keys(inputs), reading(compute)));
    }

    /**
     * Provides a value that is created on first use. If it is {@link AutoCloseable}, it is closed when a need changes or
     * the provider leaves for good, that is, when it is still detached at the end of the request. A move or a preserved
     * refresh keeps it; a provider that comes back later creates a new one.
     */
    public static <T> Provider lazy(Context<T> context, SerializableFunction<Inputs, T> create, Context<?>... needs) {
        List<Context<?>> inputs = List.of(needs);
        return single(context, inputs, host -> new LazySlot<>(context.key(), host, keys(inputs), reading(create)));
    }

    /**
     * Provides a value that takes time. {@code load} is called under the session's lock when the provider is attached
     * and returns a future that may complete on any thread; showing its result unprompted takes server push. A future
     * still running is cancelled on detach or when a need changes, and its late reply is ignored.
     */
    public static <T> Provider async(
            Context<Async<T>> context, SerializableFunction<Inputs, CompletableFuture<T>> load, Context<?>... needs) {
        List<Context<?>> inputs = List.of(needs);
        return single(context, inputs, host -> new AsyncSlot<>(context.key(), host, keys(inputs), reading(load)));
    }

    /**
     * Provides a value that lives outside the session, like React's {@code useSyncExternalStore}.
     *
     * <pre>{@code
     * Provider.external(PRICE, in -> ticker.price(), (in, changed) -> ticker.addListener(changed))
     * }</pre>
     *
     * @param snapshot reads the current value, under the session's lock
     * @param subscribe starts listening while the provider is attached. The source runs the callback it is given, on any
     *     thread, after each change; it returns without waiting for consumers, and the calls that come before
     *     the session gets to them lead to one snapshot.
     */
    public static <T> Provider external(
            Context<T> context,
            SerializableFunction<Inputs, T> snapshot,
            SerializableBiFunction<Inputs, Runnable, Registration> subscribe,
            Context<?>... needs) {
        List<Context<?>> inputs = List.of(needs);
        return single(
                context,
                inputs,
                host -> new ExternalSlot<>(
                        context.key(),
                        host,
                        keys(inputs),
                        reading(snapshot),
                        (in, changed) -> subscribe.apply(new InputValues(in), changed)));
    }

    /**
     * Sets up providers, outermost first, on an existing component or on the UI. The host and everything below it see
     * them.
     *
     * @return withdraws them, handing their consumers to the next providers up
     * @throws IllegalArgumentException if a provider needs a later one, or some need each other
     */
    public static Registration install(Component host, List<Provider> providers) {
        ProviderOrder.check(providers);
        return Scope.on(host)
                .add(providers.stream()
                        .flatMap(provider -> provider.slots.apply(host).stream())
                        .toList());
    }

    List<Context<?>> provides() {
        return provides;
    }

    List<Context<?>> needs() {
        return needs;
    }

    private static List<ContextKey<?>> keys(List<Context<?>> contexts) {
        return contexts.stream().<ContextKey<?>>map(Context::key).toList();
    }

    private static <R> SerializableFunction<Needs, R> reading(SerializableFunction<Inputs, R> recipe) {
        return needs -> recipe.apply(new InputValues(needs));
    }

    private static Provider single(
            Context<?> context, List<Context<?>> needs, SerializableFunction<Component, Slot<?>> slot) {
        return new Provider(List.of(context), needs, host -> List.of(slot.apply(host)));
    }
}
