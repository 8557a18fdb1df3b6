package app.canopy.context.internal.consumer;

import app.canopy.context.internal.ContextKey;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.function.SignalMapper;
import com.vaadin.flow.signals.local.ValueSignal;
import org.jspecify.annotations.Nullable;

/** A context's value as a Vaadin signal. */
public final class ContextSignal<T> implements Signal<T> {

    private final ValueSignal<@Nullable T> held;
    private final Watch<T> watch;

    private ContextSignal(ContextKey<T> context, Component owner, @Nullable T initial) {
        held = new ValueSignal<@Nullable T>(initial, (a, b) -> a != null && b != null && context.same(a, b));
        watch = new Watch<>(context, owner, held::set);
    }

    public static <T> Signal<T> following(ContextKey<T> context, Component owner, @Nullable T initial) {
        var signal = new ContextSignal<>(context, owner, initial);
        signal.watch.start();
        return signal;
    }

    /** An effect that reads two contexts is woken by the first; catching up here keeps it from seeing an old second. */
    @Override
    @SuppressWarnings("NullAway") // Null before the first attach, as Context.signal documents.
    public T get() {
        watch.catchUp();
        return held.get();
    }

    @Override
    public <C extends @Nullable Object> Signal<C> map(SignalMapper<T, C> mapper) {
        return new Mapped<>(this, this, mapper);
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
            return root.held.peek() == null ? null : mapper.map(value);
        }

        @Override
        public <D extends @Nullable Object> Signal<D> map(SignalMapper<C, D> next) {
            return new Mapped<>(root, this, next);
        }
    }
}
