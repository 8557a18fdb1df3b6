package app.canopy.context;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableBiFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import org.jspecify.annotations.Nullable;

/** The state of one provider of a {@link Store}. */
final class StoreSlot<S, A> extends Slot<S> implements Dispatcher<S, A> {

    private final SerializableBiFunction<S, A, S> reducer;
    private final List<Middleware<S, A>> middleware;
    private S state;
    private boolean reducing;

    /** An earlier state that the inspector shows to consumers. Actions and middleware never see it. */
    private @Nullable S shown;

    StoreSlot(
            Context<S> context,
            Component host,
            S initial,
            SerializableBiFunction<S, A, S> reducer,
            List<Middleware<S, A>> middleware) {
        super(context, host);
        this.state = initial;
        this.reducer = reducer;
        this.middleware = new ArrayList<>(middleware);
    }

    @Override
    public S state() {
        return state;
    }

    @Override
    public void dispatch(A action) {
        requireNonNull(action, "action");
        SessionAccess.requireLock(context, host);
        if (reducing) {
            throw new IllegalStateException("The reducer of " + context + " dispatched an action. A reducer only "
                    + "returns the next state; dispatch from middleware or an async action.");
        }
        Scheduler.of(host).batch(() -> pass(0, action));
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The stage only reports.
    public void dispatchAsync(AsyncAction<S, A> action) {
        SessionAccess.requireLock(context, host);
        var session = new SessionAccess(host);
        action.start(this, session::soon).whenComplete((result, error) -> {
            if (error != null) {
                Throwable cause = error instanceof CompletionException ? error.getCause() : null;
                session.soon(() -> SessionAccess.report(host, cause == null ? error : cause));
            }
        });
    }

    /** Shows consumers an earlier state, or with null the present one again. */
    void show(@Nullable S earlier) {
        shown = earlier;
        announce();
    }

    @Override
    S get(Component asker) {
        return peek();
    }

    @Override
    S peek() {
        return shown == null ? state : shown;
    }

    @Override
    String kind() {
        return "store";
    }

    private void pass(int step, A action) {
        if (step < middleware.size()) {
            middleware.get(step).handle(this, action, passed -> pass(step + 1, passed));
        } else {
            reduce(action);
        }
    }

    private void reduce(A action) {
        SessionAccess.requireLock(context, host);
        S before = state;
        S after;
        reducing = true;
        try {
            after = context.checked(reducer.apply(before, action));
        } finally {
            reducing = false;
        }
        Tracer tracer = Scheduler.of(host).tracer();
        if (tracer != null) {
            tracer.dispatched(this, action, before, after);
        }
        if (shown != null || !context.same(before, after)) {
            state = after;
            show(null);
        }
    }
}
