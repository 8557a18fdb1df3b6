package app.canopy.context.internal.consumer;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Stored;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.function.SignalMapper;
import com.vaadin.flow.signals.impl.Transaction;
import com.vaadin.flow.signals.impl.UsageTracker;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** A context's value as a Vaadin signal. */
public final class ContextSignal<T> implements Signal<T> {

    private final ValueSignal<Stored<T>> held;
    private final Watch<T> watch;

    private ContextSignal(ContextKey<T> context, Component owner, Stored<T> withoutValue) {
        var signal = new ValueSignal<Stored<T>>(withoutValue, (a, b) -> same(context, a.get(), b.get()));
        held = signal;
        watch = new ContentWatch<>(
                context, owner, value -> signal.set(new Stored<>(value)), cause -> signal.set(withoutValue));
    }

    public static <T> Signal<T> following(ContextKey<T> context, Component owner, @Nullable T initial) {
        var signal = new ContextSignal<>(context, owner, new Stored<>(initial));
        signal.watch.start();
        return signal;
    }

    /** An effect that reads two contexts is woken by the first; catching up here keeps it from seeing an old second. */
    @Override
    @SuppressWarnings("NullAway") // Null before the first attach, as Context.signal documents.
    public T get() {
        if (Transaction.inExplicitTransaction()) {
            return Signal.runWithoutTransaction(() -> UsageTracker.isActive() ? get() : peek());
        }
        watch.catchUp();
        T value = held.get().get();
        if (value == null) {
            EarlyNull.excuse();
        }
        return value;
    }

    @Override
    public <C extends @Nullable Object> Signal<C> map(SignalMapper<T, C> mapper) {
        return new Mapped<>(this, this, mapper);
    }

    private boolean isEmpty() {
        return Signal.runWithoutTransaction(() -> held.peek().get() == null);
    }

    private static <T> boolean same(ContextKey<T> context, @Nullable T a, @Nullable T b) {
        return (a == null || b == null) ? Objects.equals(a, b) : context.same(a, b);
    }

    private static final class Mapped<F extends @Nullable Object, C extends @Nullable Object> implements Signal<C> {
        private final ContextSignal<?> root;
        private final Signal<F> from;
        private final SignalMapper<F, C> mapper;

        Mapped(ContextSignal<?> root, Signal<F> from, SignalMapper<F, C> mapper) {
            this.root = root;
            this.from = from;
            this.mapper = mapper;
        }

        @Override
        @SuppressWarnings("NullAway") // As above.
        public C get() {
            F value = from.get();
            return value == null && root.isEmpty() ? null : mapper.map(value);
        }

        @Override
        public <D extends @Nullable Object> Signal<D> map(SignalMapper<C, D> next) {
            return new Mapped<>(root, this, next);
        }
    }
}
