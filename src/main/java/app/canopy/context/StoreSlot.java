package app.canopy.context;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.provider.StateSlot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableBiFunction;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletionException;
import java.util.function.Consumer;

/** The state of one provider of a {@link Store}. */
final class StoreSlot<S, A> extends StateSlot<S> implements Dispatcher<S, A> {

    private final SerializableBiFunction<S, A, S> reducer;
    private final List<Middleware<S, A>> middleware;
    private boolean reducing;

    StoreSlot(
            ContextKey<S> context,
            Component host,
            S initial,
            SerializableBiFunction<S, A, S> reducer,
            List<Middleware<S, A>> middleware) {
        super(context, host, initial);
        this.reducer = reducer;
        this.middleware = new ArrayList<>(middleware);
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

    void dispatchUnsaved(A action, Context.Save save, Consumer<Throwable> onFailure) {
        SessionAccess.requireLock(context, host);
        writes.attempt(() -> dispatch(action), save, onFailure);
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
        S after;
        reducing = true;
        try {
            after = context.checked(reducer.apply(state(), action));
        } finally {
            reducing = false;
        }
        writes.note(state(), earlier -> context.checked(reducer.apply(earlier, action)));
        advance(action, after);
    }
}
