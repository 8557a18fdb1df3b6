package app.canopy.context;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.address.ParameterFormat;
import app.canopy.context.internal.address.ParameterSlot;
import app.canopy.context.internal.load.AsyncSlot;
import app.canopy.context.internal.load.BlockingSlot;
import app.canopy.context.internal.load.NotReady;
import app.canopy.context.internal.provider.DerivedSlot;
import app.canopy.context.internal.provider.ExternalSlot;
import app.canopy.context.internal.provider.LazySlot;
import app.canopy.context.internal.provider.Needs;
import app.canopy.context.internal.provider.SignalSlot;
import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.provider.ValueSlot;
import app.canopy.context.internal.tree.Scope;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableBiConsumer;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.Signal;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * A recipe for providing a value, to be listed in a {@link ProviderStack} or {@linkplain #install installed} on an
 * existing component. It holds no state and never changes, so one recipe can be used in many places.
 *
 * <pre>{@code
 * Provider.install(view, List.of(
 *         Provider.of(USER, user),
 *         Provider.load(ORDERS, in -> orders.of(in.get(USER)), USER)));
 * }</pre>
 *
 * <p><b>Needs.</b> A computed provider ends with the contexts it {@code needs}, as a React hook ends with its
 * dependencies. They come from the providers before it in its list, from those that are given to its host by a later
 * call, or from above. One of them may be the context it shadows. The recipe runs again when one of them changes, and
 * nobody ever sees a result made from old values.
 *
 * <p><b>Failure.</b> If a recipe throws, its provider has no value, and nor has any that needs it. An async value among
 * them becomes {@link Async.Failed}. Reading any other throws the error, and if it has consumers the session's error
 * handler gets it once. The recipe is tried again when a need changes, on {@link Context#reload}, and by each read.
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

        /**
         * Returns what an async need has loaded, for the recipe of {@link Provider#load} or {@link Provider#async}. It
         * never blocks. If the need is loading or has failed, the recipe ends here, its own value is loading or failed
         * too, and it runs again when the need changes.
         *
         * <pre>{@code
         * Provider.load(ORDERS, in -> orders.of(in.await(CUSTOMER)), CUSTOMER)
         * }</pre>
         *
         * @throws IllegalArgumentException if the provider does not list {@code context} among its needs
         * @throws IllegalStateException to end the recipe; let it pass
         * @since 1.1
         */
        default <V> V await(Context<Async<V>> context) {
            return NotReady.valueOf(context.key(), get(context));
        }
    }

    /**
     * Blocking code that {@link Provider#load} runs.
     *
     * @param <T> the loaded value's type
     * @since 1.1
     */
    @FunctionalInterface
    public interface Loader<T> extends Serializable {

        /**
         * Returns the value, never null. It runs without the session's lock and with no current UI, so it must touch no
         * component and read contexts only through {@code in}.
         *
         * @throws Exception which becomes the error of {@link Async.Failed}
         */
        T load(Inputs in) throws Exception;
    }

    private final Class<?> kind;
    private final List<Context<?>> provides;
    private final List<Context<?>> needs;
    private final SerializableFunction<Component, List<Slot<?>>> slots;

    /** {@code kind} is the class of the first slot, which is the one that the options apply to. */
    Provider(
            Class<?> kind,
            List<Context<?>> provides,
            List<Context<?>> needs,
            SerializableFunction<Component, List<Slot<?>>> slots) {
        this.kind = kind;
        this.provides = provides;
        this.needs = needs;
        this.slots = slots;
    }

    /** Provides a plain value, which {@link Context#provide} on the same host can change, but no consumer. */
    public static <T> Provider of(Context<T> context, T value) {
        context.key().checked(value);
        return single(ValueSlot.class, context, (host, keys) -> new ValueSlot<>(context.key(), host, value));
    }

    /**
     * Provides a plain value that the components below can change, like React's {@code useState}: with
     * {@link Context#set}, {@link Context#update}, {@link Context#bind(Component)} or
     * {@link Context#optimistic(Component, UnaryOperator, Context.Save)}. Each host starts from {@code initial}.
     *
     * @since 1.1
     */
    public static <T> Provider state(Context<T> context, T initial) {
        context.key().checked(initial);
        return single(ValueSlot.class, context, (host, keys) -> new ValueSlot<>(context.key(), host, initial, true));
    }

    /** Provides the result of a pure function of other contexts. An equal result runs no consumer. */
    public static <T> Provider derived(
            Context<T> context, SerializableFunction<Inputs, T> compute, Context<?>... needs) {
        return single(
                DerivedSlot.class,
                context,
                (host, keys) -> new DerivedSlot<>(context.key(), host, keys, reading(compute)),
                needs);
    }

    /**
     * Provides a value that is created on first use, under the session's lock. If it is {@link AutoCloseable}, it is
     * closed when a need changes or fails, or the provider leaves for good, that is, when it is still detached at the end
     * of the request. A move or a preserved refresh keeps it; a provider that comes back later creates a new one.
     *
     * <p>A value is closed only after every lazy value that was made from it. It is closed under the session's lock,
     * unless {@link #runningOn} says where. An {@link java.util.concurrent.ExecutorService} is shut down at once and
     * waited for in the background.
     *
     * <p>A value that is not serializable is left out of a serialized session, and created anew after it is restored.
     */
    public static <T> Provider lazy(Context<T> context, SerializableFunction<Inputs, T> create, Context<?>... needs) {
        return single(
                LazySlot.class,
                context,
                (host, keys) -> new LazySlot<>(context.key(), host, keys, reading(create)),
                needs);
    }

    /**
     * Provides a value that blocking code loads, on a virtual thread unless {@link #runningOn} gives an executor.
     *
     * <pre>{@code
     * Provider.load(ORDERS, in -> orders.find(in.get(USER), in.get(FILTER)), USER, FILTER)
     *         .keepingValueAcross(FILTER)
     * }</pre>
     *
     * <p>The load starts when the provider is attached and every async need is ready; until then the value is loading,
     * or failed if one of them is. A load that is still running on detach or when a need changes is interrupted, and
     * its result is ignored. Showing a result unprompted takes server push.
     *
     * @since 1.1
     */
    public static <T> Provider load(Context<Async<T>> context, Loader<T> loader, Context<?>... needs) {
        requireNonNull(loader, "loader");
        return single(
                AsyncSlot.class,
                context,
                (host, keys) -> new BlockingSlot<>(context.key(), host, keys, in -> loader.load(new InputValues(in))),
                needs);
    }

    /**
     * Provides a value that arrives as a future. {@code load} is called under the session's lock when the provider is
     * attached and returns a future that may complete on any thread; showing its result unprompted takes server push. A
     * future still running is cancelled on detach or when a need changes, and its late reply is ignored. A future that
     * several providers were given is cancelled when the last one lets go of it.
     */
    public static <T> Provider async(
            Context<Async<T>> context, SerializableFunction<Inputs, CompletableFuture<T>> load, Context<?>... needs) {
        return single(
                AsyncSlot.class,
                context,
                (host, keys) -> new AsyncSlot<>(context.key(), host, keys, reading(load)),
                needs);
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
        return single(
                ExternalSlot.class,
                context,
                (host, keys) -> new ExternalSlot<>(
                        context.key(),
                        host,
                        keys,
                        reading(snapshot),
                        (in, changed) -> subscribe.apply(new InputValues(in), changed)),
                needs);
    }

    /**
     * Provides the value of a Vaadin signal, local, shared or computed, and follows it while attached.
     *
     * <pre>{@code
     * Provider.signal(TOPIC, in -> in.get(ROOM).topic(), ROOM)
     * }</pre>
     *
     * <p>Consumers have run when a local signal is set under the session's lock. A change to a shared signal reaches them
     * before the next response, and a burst reaches them as one. They can write a {@code ValueSignal} or a
     * {@code SharedValueSignal} with {@link Context#set}; give its {@code asReadonly()} to forbid that. A signal that
     * holds null is a failure, so map it to an {@link java.util.Optional} if it may.
     *
     * @param source picks the signal, under the session's lock. The signal is not serialized with the provider.
     * @since 1.1
     */
    public static <T> Provider signal(
            Context<T> context, SerializableFunction<Inputs, Signal<T>> source, Context<?>... needs) {
        return single(
                SignalSlot.class,
                context,
                (host, keys) -> new SignalSlot<>(context.key(), host, keys, reading(source)),
                needs);
    }

    /**
     * Provides a query parameter of the browser tab's address, both ways.
     *
     * <pre>{@code
     * static final Context<Integer> PAGE = Context.of("page", 1);
     *
     * Provider.queryParameter(PAGE, "page", Integer::valueOf, String::valueOf)
     * PAGE.update(button, page -> page + 1);
     * }</pre>
     *
     * <p><b>Reading.</b> The value is there when the view is attached, and follows every navigation, Back and Forward
     * included. All parameters change together, before any {@code afterNavigation} observer runs. It is the context's
     * default if the parameter is missing, or {@code parse} throws or gives null.
     *
     * <p><b>Writing</b> navigates to the same page with that parameter changed, or left out for the default, and adds a
     * step to the history. The value changes when the router has arrived, so not at all if a {@code BeforeLeaveObserver}
     * stops it. The writes of one batch make one step, at its end. A write during a navigation corrects the address
     * before the response, and adds no step.
     *
     * @throws IllegalArgumentException if the context is required, and so has no default
     * @since 1.1
     */
    public static <T> Provider queryParameter(
            Context<T> context,
            String name,
            SerializableFunction<String, @Nullable T> parse,
            SerializableFunction<T, String> format) {
        return parameter(new ParameterFormat<>(context.key(), name, false, parse, format));
    }

    /**
     * Like {@link #queryParameter}, for the part of the path that a route's template calls {@code :name}. The text is
     * percent-decoded for {@code parse} and encoded after {@code format}. A write goes to the route or alias of the shown
     * view that takes the new parameters, and throws {@link IllegalArgumentException} if there is none.
     *
     * @throws IllegalArgumentException if the context is required, and so has no default
     * @since 1.1
     */
    public static <T> Provider routeParameter(
            Context<T> context,
            String name,
            SerializableFunction<String, @Nullable T> parse,
            SerializableFunction<T, String> format) {
        return parameter(new ParameterFormat<>(context.key(), name, true, parse, format));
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

    /**
     * Returns this {@link #load} or {@link #async} provider, set to stay {@link Async.Ready} with its old value while it
     * loads for a change to one of {@code needs}, such as a filter. {@link Context#pending} is true meanwhile. A change
     * to any other need, such as the user, still drops the value at once.
     *
     * @throws IllegalArgumentException if the provider loads nothing, or does not list one of {@code needs}
     * @since 1.1
     */
    public Provider keepingValueAcross(Context<?>... needs) {
        require(kind == AsyncSlot.class, "loads nothing. Only Provider.load and Provider.async can keep a value.");
        for (Context<?> need : needs) {
            require(this.needs.contains(need), "does not need " + need + ". Add it to the provider's last arguments.");
        }
        List<ContextKey<?>> keys = keysOf(List.of(needs));
        return with(slot -> ((AsyncSlot<?>) slot).keepValueAcross(keys));
    }

    /**
     * Returns this provider, set to run its blocking work on an executor: the loader of {@link #load}, the closing of a
     * {@link #lazy} value, and the saves of optimistic changes. An executor that refuses fails the load or the save.
     *
     * @param executor picks it, under the session's lock. It may come from one of the provider's needs.
     * @since 1.1
     */
    public Provider runningOn(SerializableFunction<Inputs, Executor> executor) {
        requireNonNull(executor, "executor");
        return with(slot -> slot.runOn(reading(executor)));
    }

    /**
     * Returns this provider, set to hand its consumers' writes to {@code writer}, which changes whatever the value comes
     * from. A loaded or outside value is read again afterwards.
     *
     * <pre>{@code
     * Provider.derived(DARK, in -> in.get(LOOK).dark(), LOOK)
     *         .writable(DARK, (host, change) -> LOOK.update(host, look -> look.withDark(change.apply(look.dark()))))
     * }</pre>
     *
     * @param context the context that this provider provides
     * @param writer gets the provider's host and the change, under the session's lock and inside a batch. What it throws
     *     reaches the component that wrote. If it writes {@code context} itself, that goes to the next provider up.
     * @throws IllegalArgumentException if this provides another context, or a store
     * @since 1.1
     */
    @SuppressWarnings("unchecked")
    public <T> Provider writable(Context<T> context, SerializableBiConsumer<Component, UnaryOperator<T>> writer) {
        requireNonNull(writer, "writer");
        require(kind != StoreSlot.class, "is a store's, whose state changes only through actions.");
        require(provides.contains(context), "cannot take writes to " + context + ". Pass the context it provides.");
        return with(slot -> ((Slot<T>) slot).writes.handTo(writer));
    }

    /**
     * Returns this parameter's provider, set to replace the present step of the history in place of adding one, as
     * suits a search field. A query parameter then changes with no navigation, so the router's observers and access
     * checks do not run.
     *
     * @throws IllegalArgumentException if it provides no query or route parameter
     * @since 1.1
     */
    public Provider replacingHistory() {
        require(kind == ParameterSlot.class, "is no query or route parameter, and so has no history.");
        return with(slot -> ((ParameterSlot<?>) slot).replaceHistory());
    }

    /** Whether a need is met by this provider. */
    boolean provides(Context<?> need) {
        return provides.contains(need.key().subject().context());
    }

    String name() {
        return provides.getFirst().name();
    }

    List<Context<?>> needs() {
        return needs;
    }

    private void require(boolean holds, String otherwise) {
        if (!holds) {
            throw new IllegalArgumentException("The provider of " + provides.getFirst() + " " + otherwise);
        }
    }

    private Provider with(SerializableConsumer<Slot<?>> option) {
        SerializableFunction<Component, List<Slot<?>>> plain = slots;
        return new Provider(kind, provides, needs, host -> {
            List<Slot<?>> made = plain.apply(host);
            option.accept(made.getFirst());
            return made;
        });
    }

    private static <T> Provider parameter(ParameterFormat<T> parameter) {
        return single(
                ParameterSlot.class,
                parameter.context().context(),
                (host, keys) -> new ParameterSlot<>(parameter, host));
    }

    private static Provider single(
            Class<?> kind,
            Context<?> context,
            SerializableBiFunction<Component, List<ContextKey<?>>, Slot<?>> slot,
            Context<?>... needs) {
        List<ContextKey<?>> keys = keysOf(List.of(needs));
        return new Provider(kind, List.of(context), List.of(needs), host -> List.of(slot.apply(host, keys)));
    }

    private static List<ContextKey<?>> keysOf(List<Context<?>> contexts) {
        return contexts.stream().<ContextKey<?>>map(Context::key).toList();
    }

    private static <R> SerializableFunction<Needs, R> reading(SerializableFunction<Inputs, R> recipe) {
        return needs -> recipe.apply(new InputValues(needs));
    }
}
