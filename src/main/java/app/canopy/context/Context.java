package app.canopy.context;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.consumer.ContextSignal;
import app.canopy.context.internal.consumer.KeyedPart;
import app.canopy.context.internal.consumer.Selection;
import app.canopy.context.internal.consumer.Watch;
import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.provider.ValueSlot;
import app.canopy.context.internal.tree.Lookup;
import app.canopy.context.internal.tree.Portal;
import app.canopy.context.internal.tree.Scope;
import app.canopy.context.internal.write.FieldBinding;
import app.canopy.context.internal.write.Writes;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.Signal;
import java.io.Serial;
import java.io.Serializable;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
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
 * exception from a callback goes to the session's error handler, and the other consumers still run. A consumer that
 * has added others below its owner runs before them, so they never get a value that makes it remove them.
 *
 * @param <T> the value's type; prefer an immutable one, since a change inside a value is not noticed
 */
public final class Context<T> implements Serializable {

    /**
     * Blocking code that makes an optimistic change last.
     *
     * @since 1.1
     */
    @FunctionalInterface
    public interface Save {

        /**
         * Saves the change. It runs without the session's lock and with no current UI, so it must touch no component
         * and read no context.
         *
         * @throws Exception to have the change rolled back
         */
        void run() throws Exception;
    }

    private final ContextKey<T> key;
    private final transient Context<Boolean> pending;

    private Context(String name, @Nullable T defaultValue, BiPredicate<T, T> equality, boolean secret) {
        key = new ContextKey<>(
                this, new ContextKey.Rules<>(name, defaultValue, equality, secret), MissingContextException::new);
        pending = new Context<>(key);
    }

    /** The context that tells whether work is under way for {@code subject}. */
    @SuppressWarnings("unchecked")
    private Context(ContextKey<?> subject) {
        pending = (Context<Boolean>) this;
        key = (ContextKey<T>) subject.createPending(pending);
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
     * @throws IllegalStateException if a lazy, loaded or outside value has yet to be made, and this thread does not hold
     *     the session's lock
     * @throws RuntimeException what the recipe of its provider, or of one that it needs, throws
     */
    public T read(Component from) {
        Slot<T> slot = Lookup.provider(key, from);
        return slot == null ? key.defaultFor(from) : slot.read(from);
    }

    /** Like {@link #read}, but returns an empty result where that throws for want of a provider. */
    public Optional<T> find(Component from) {
        Slot<T> slot = Lookup.provider(key, from);
        return Optional.ofNullable(slot == null ? defaultValue() : slot.read(from));
    }

    /**
     * Calls {@code onValue} when {@code owner} is attached (at once if it already is) and after each change. It is not
     * called while the provider has failed; {@link ContextConsumer} and {@link Suspense} take their content away then.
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
     * It holds the same again while its provider has failed.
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
     * changes the value. Consumers that are already below the host switch to it, and so do the host's own computed
     * providers that need it. A reload gives the tab a new UI, so provide on a {@code @PreserveOnRefresh} view itself
     * what should outlive one.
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

    /**
     * Writes a value to the nearest provider above {@code from} that allows it: {@link Provider#state}, a writable
     * {@linkplain Provider#signal signal}, a parameter of the address, or one that was made
     * {@linkplain Provider#writable writable}. Providers that do not are passed over.
     *
     * @throws MissingContextException if nothing provides the context, even if it has a default
     * @throws IllegalStateException if no provider allows it, or this thread does not hold the session's lock
     * @since 1.1
     */
    public void set(Component from, T value) {
        key.checked(value);
        update(from, old -> value);
    }

    /**
     * Like {@link #set}, with a function of the value that the written provider has.
     *
     * <pre>{@code
     * toggle.addClickListener(click -> DARK.update(toggle, dark -> !dark));
     * }</pre>
     *
     * @param change a pure function: it runs again if an earlier optimistic change is rolled back, or another session
     *     wrote a shared signal first
     * @since 1.1
     */
    public void update(Component from, UnaryOperator<T> change) {
        Writes.update(key, from, change);
    }

    /**
     * Binds a field both ways: it shows the value, and while it is attached each change to it is written as by
     * {@link #set}. If the write throws, or the provider settles on another value, the field returns to the provider's.
     * So it does after a change that a consumer made to the field, as by giving it new items, which is not written.
     * Emptying a field whose empty value is null writes the context's default, and is refused if there is none.
     *
     * @return ends the binding early; there is no need to keep it
     * @since 1.1
     */
    public <F extends Component & HasValue<?, T>> Registration bind(F field) {
        return bind(
                field,
                value -> value,
                (T old, @Nullable T entered) -> key.checked(entered == null ? defaultValue() : entered));
    }

    /**
     * Like {@link #bind(Component)}, for one part of the value.
     *
     * <pre>{@code
     * SETTINGS.bind(nickname, Settings::nickname, Settings::withNickname);
     * }</pre>
     *
     * @param part picks what the field shows
     * @param withPart returns the value with what was entered, which may be null
     * @since 1.1
     */
    public <V extends @Nullable Object, F extends Component & HasValue<?, V>> Registration bind(
            F field, SerializableFunction<T, V> part, SerializableBiFunction<T, V, T> withPart) {
        return new FieldBinding<>(key, field, part, withPart).start();
    }

    /**
     * Shows a change at once and saves it in the background. If the save fails, only that change is rolled back, and the
     * error goes to the session's error handler.
     *
     * <pre>{@code
     * NOTES.optimistic(button, notes -> notes.map(all -> all.with(note)), () -> service.add(note));
     * }</pre>
     *
     * <p>It changes the nearest provider that holds a value of its own: {@link Provider#state}, or one that is loaded or
     * read from outside. {@link #pending} is true until the last save has ended.
     *
     * <p><b>Several changes</b> may be under way. Their saves run one after the other, in the order of the changes, and
     * go on if the user leaves. A rollback makes the later changes again without the failed one, leaving out any that
     * then throws.
     *
     * <p><b>A loaded or outside value</b> takes no news while changes to it are unsaved, since the news may or may not
     * include them. It is read again after the last save, unless nothing was saved or missed. When one of its needs
     * changes, the unsaved changes leave the screen along with the old value.
     *
     * @param change a pure function, since it may run again
     * @param save runs on a virtual thread, unless the provider has {@linkplain Provider#runningOn an executor}
     * @throws MissingContextException if nothing provides the context
     * @throws IllegalStateException if no provider allows it, or this thread does not hold the session's lock
     * @since 1.1
     */
    public void optimistic(Component from, UnaryOperator<T> change, Save save) {
        optimistic(from, change, save, error -> SessionAccess.report(from, error));
    }

    /**
     * Like {@link #optimistic(Component, UnaryOperator, Save)}, with a handler of its own.
     *
     * @param onFailure gets what {@code save} threw, after the rollback and under the session's lock
     * @since 1.1
     */
    public void optimistic(Component from, UnaryOperator<T> change, Save save, Consumer<Throwable> onFailure) {
        Writes.optimistic(key, from, change, save, onFailure);
    }

    /**
     * Has the nearest provider run its recipe again, after those of its needs that have failed. A loaded value stays
     * {@link Async.Ready} until the new one arrives or fails, and {@link #pending} is true meanwhile. It does nothing to
     * a plain value, a store or a default.
     *
     * @throws MissingContextException if the context is required and nothing provides it
     * @throws IllegalStateException if this thread does not hold the session's lock
     * @since 1.1
     */
    public void reload(Component from) {
        SessionAccess.requireLock(key, from);
        Slot<T> slot = Lookup.provider(key, from);
        if (slot == null) {
            key.defaultFor(from);
        } else {
            slot.reload();
        }
    }

    /**
     * Returns the context that tells whether this one's nearest provider is loading, reloading or saving, or is computed
     * from one that is. It needs no provider of its own, is false outside this one's, and is always the same key.
     *
     * <pre>{@code
     * ORDERS.pending().watch(spinner, spinner::setVisible);
     * }</pre>
     *
     * @since 1.1
     */
    public Context<Boolean> pending() {
        return pending;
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
