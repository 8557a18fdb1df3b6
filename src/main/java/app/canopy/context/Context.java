package app.canopy.context;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.consumer.ContextSignal;
import app.canopy.context.internal.consumer.KeyedPart;
import app.canopy.context.internal.consumer.Selection;
import app.canopy.context.internal.consumer.Watch;
import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.provider.ValueSlot;
import app.canopy.context.internal.tree.Lookup;
import app.canopy.context.internal.tree.Portal;
import app.canopy.context.internal.tree.Scope;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.Signal;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The key under which providers give a value to the components below them. It holds no state, so one static field
 * serves every session.
 *
 * <pre>{@code
 * static final Context<String> USER = Context.of("user", "guest");
 *
 * var greeting = new Span();
 * USER.watch(greeting, user -> greeting.setText("Hello, " + user));
 * add(new ContextProvider<>(USER, "Ada", new Div(greeting)));
 * }</pre>
 *
 * <p>A component gets the value of the nearest provider, looking first on itself and then on its ancestors. Keys are
 * compared by identity: two with the same name or type never collide.
 *
 * <p>Subscriptions follow their owner. They are silent while it is detached, hold no reference from the provider to it
 * then, and catch up with at most one call when it is attached again, under whichever provider is nearest there. An
 * exception from a callback goes to the session's error handler, and the other consumers still run.
 *
 * @param <T> the value's type; prefer an immutable one, since a change inside a value is not noticed
 */
public final class Context<T> implements Serializable {

    private final ContextKey<T> key;

    private Context(String name, @Nullable T defaultValue, BiPredicate<T, T> equality, boolean secret) {
        key = new ContextKey<>(
                this, new ContextKey.Rules<>(name, defaultValue, equality, secret), MissingContextException::new);
    }

    /** Creates a context that gives {@code defaultValue} outside every provider. */
    public static <T> Context<T> of(String name, T defaultValue) {
        requireNonNull(defaultValue, () -> ContextKey.nullRefusal(name));
        return new Context<>(name, defaultValue, Object::equals, false);
    }

    /** Creates a context that throws {@link MissingContextException} outside every provider. */
    public static <T> Context<T> required(String name) {
        return new Context<>(name, null, Object::equals, false);
    }

    /**
     * Creates a context like this one, where {@code same} decides in place of {@code equals} whether a new value is a
     * change. The result is a separate key, so call this where the field is declared.
     */
    public Context<T> comparedBy(BiPredicate<T, T> same) {
        return new Context<>(name(), defaultValue(), requireNonNull(same, "same"), key.isSecret());
    }

    /**
     * Creates a context like this one, whose value the inspector never shows. The result is a separate key, so call
     * this where the field is declared.
     */
    public Context<T> secret() {
        return new Context<>(name(), defaultValue(), key.rules().equality(), true);
    }

    /**
     * Runs {@code writes} and holds back the current session's consumers until it ends, so that each runs at most once
     * and none sees half of the writes. Batches nest. There is no rollback: if {@code writes} throws, what it wrote
     * until then is delivered.
     */
    public static void batch(Runnable writes) {
        Scheduler.current().batch(writes);
    }

    /**
     * Makes an overlay take its context from the component that opened it. Vaadin attaches dialogs, notifications,
     * popovers and context menus to the UI, outside the providers that surround their opener.
     *
     * <pre>{@code
     * Context.portal(this, new Dialog(new Greeting())).open();
     * }</pre>
     *
     * <p>The overlay follows changes and moves of the opener, and keeps the opener's providers if the opener is removed
     * while the overlay is open.
     *
     * @return {@code overlay}
     * @throws IllegalArgumentException if the opener is inside the overlay
     */
    public static <C extends Component> C portal(Component opener, C overlay) {
        Portal.open(opener, overlay);
        return overlay;
    }

    /** Returns the name that error messages and the inspector show. */
    public String name() {
        return key.name();
    }

    /**
     * Returns the value once, as it is now. Use it in event listeners; in a constructor there is no provider above yet,
     * so use {@link #watch} there.
     *
     * @throws MissingContextException if the context is required and nothing provides it
     */
    public T read(Component from) {
        Slot<T> slot = Lookup.provider(key, from);
        return slot == null ? key.defaultFor(from) : slot.get(from);
    }

    /** Like {@link #read}, but returns an empty result where that throws for want of a provider. */
    public Optional<T> find(Component from) {
        Slot<T> slot = Lookup.provider(key, from);
        return Optional.ofNullable(slot == null ? defaultValue() : slot.get(from));
    }

    /**
     * Calls {@code onValue} when {@code owner} is attached (at once if it already is) and after each change.
     *
     * @return ends the subscription early; there is no need to keep it
     * @throws MissingContextException on attach, if the context is required and nothing provides it
     */
    public Registration watch(Component owner, SerializableConsumer<T> onValue) {
        return new Watch<>(key, owner, onValue).start();
    }

    /**
     * Like {@link #watch}, but calls {@code onPart} only when the selected part differs, by {@code equals}, from the one
     * it last got. {@code part} runs on every change, so keep it cheap and free of side effects.
     */
    public <S extends @Nullable Object> Registration select(
            Component owner, SerializableFunction<T, S> part, SerializableConsumer<S> onPart) {
        return new Selection<>(key, owner, part, onPart).start();
    }

    /** Returns a view of the map inside this context's value, whose entries can be watched one by one. */
    public <K, V> KeyedContext<K, V> keyed(SerializableFunction<T, KeyedMap<K, V>> entries) {
        return new KeyedContext<>(new KeyedPart<>(key, entries, KeyedMap::forEachDifference));
    }

    /**
     * Returns the value that {@code owner} sees as a read-only signal, for {@code bindText} and its relatives.
     *
     * <pre>{@code
     * label.bindText(USER.signal(this).map(User::name));
     * }</pre>
     *
     * <p>Vaadin evaluates a binding at once, also in a constructor. Until the owner is first attached the signal
     * therefore holds the context's default. A required context has none: its signal holds null until then, and
     * {@code map} passes that null on without calling the mapper. {@link #signal(Component, Object)} avoids the null.
     */
    public Signal<T> signal(Component owner) {
        return ContextSignal.following(key, owner, defaultValue());
    }

    /** Like {@link #signal(Component)}, holding {@code untilAttached} until the owner is first attached. */
    public Signal<T> signal(Component owner, T untilAttached) {
        return ContextSignal.following(key, owner, key.checked(untilAttached));
    }

    /**
     * Provides a value on an existing component, or on the UI, with no wrapper. Calling it again for the same host
     * changes the value. Consumers that are already below the host switch to it.
     *
     * @return withdraws the value, handing its consumers to the next provider up
     * @throws IllegalStateException if the host belongs to a session whose lock this thread does not hold
     */
    public Registration provide(Component host, T value) {
        Scope scope = Scope.on(host);
        if (scope.newest(key) instanceof ValueSlot<T> existing) {
            existing.set(value);
            return new Scope.Withdrawal(scope, List.of(existing));
        }
        return scope.add(List.of(new ValueSlot<>(key, host, value)));
    }

    @Override
    public String toString() {
        return key.toString();
    }

    ContextKey<T> key() {
        return key;
    }

    private @Nullable T defaultValue() {
        return key.rules().defaultValue();
    }

    @Serial
    private Object readResolve() {
        return key.context();
    }
}
