package app.canopy.context.internal.provider;

import static java.util.Objects.requireNonNull;

import app.canopy.context.Async;
import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.SessionAccess;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import org.jspecify.annotations.Nullable;

/** A value that is loaded in the background. Only the latest load may publish. */
public final class AsyncSlot<T> extends ComputedSlot<Async<T>> {

    private final SerializableFunction<Needs, CompletableFuture<T>> load;
    private final Retry retry = new Retry();
    private transient @Nullable CompletableFuture<T> running;
    private boolean loading;

    public AsyncSlot(
            ContextKey<Async<T>> context,
            Component host,
            List<ContextKey<?>> needs,
            SerializableFunction<Needs, CompletableFuture<T>> load) {
        super(context, host, needs);
        this.load = load;
        retry.slot = this;
    }

    @Override
    @SuppressWarnings("FutureReturnValueIgnored") // The outcome is read from the future itself.
    Async<T> compute(Needs in) {
        cancel();
        if (!isConnected()) {
            expire();
            return new Async.Loading<>();
        }
        CompletableFuture<T> future;
        try {
            future = requireNonNull(load.apply(in), () -> "The loader of " + context + " returned no future.");
        } catch (RuntimeException e) {
            return new Async.Failed<>(e, retry);
        }
        if (future.isDone()) {
            return outcomeOf(future);
        }
        running = future;
        loading = true;
        var session = new SessionAccess(host);
        future.whenComplete((result, error) -> session.later(() -> finish(future)));
        return new Async.Loading<>();
    }

    @Override
    boolean isEager() {
        return true;
    }

    @Override
    void disconnected() {
        if (loading) {
            cancel();
            expire();
        }
    }

    @Override
    public String kind() {
        return "async";
    }

    @SuppressWarnings("ReferenceEquality")
    private void finish(CompletableFuture<T> future) {
        if (future == running) {
            running = null;
            loading = false;
            publish(outcomeOf(future));
        }
    }

    private Async<T> outcomeOf(CompletableFuture<T> done) {
        return switch (done.state()) {
            case SUCCESS -> {
                T result = done.resultNow();
                yield result != null
                        ? new Async.Ready<>(result)
                        : new Async.Failed<>(
                                new NullPointerException("The loader of " + context + " gave null."), retry);
            }
            case FAILED -> new Async.Failed<>(done.exceptionNow(), retry);
            case CANCELLED, RUNNING -> new Async.Failed<>(new CancellationException("The load was cancelled."), retry);
        };
    }

    private void cancel() {
        CompletableFuture<T> cancelled = running;
        running = null;
        loading = false;
        if (cancelled != null) {
            cancelled.cancel(true);
        }
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        retry.slot = this;
        if (loading) {
            computeAgainOnceRestored(in);
        }
    }

    /** Serialized without its slot, which refers back to the failure: a record cannot be restored from a cycle. */
    private static final class Retry implements SerializableRunnable {
        transient @Nullable AsyncSlot<?> slot;

        @Override
        public void run() {
            if (slot != null) {
                SessionAccess.requireLock(slot.context, slot.host);
                slot.computeAgain();
            }
        }
    }
}
