package app.canopy.context.internal.load;

import static java.util.Objects.requireNonNull;

import app.canopy.context.Async;
import app.canopy.context.MissingContextException;
import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.provider.ComputedSlot;
import app.canopy.context.internal.provider.Failure;
import app.canopy.context.internal.provider.Needs;
import app.canopy.context.internal.provider.Retry;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A value that is loaded in the background. Only the latest load may publish. */
public class AsyncSlot<T> extends ComputedSlot<Async<T>> {

    private final SerializableFunction<Needs, CompletableFuture<T>> load;
    private final Retry retry = new Retry();
    private List<ContextKey<?>> keptAcross = List.of();
    private transient @Nullable Claim running;
    private boolean loading;

    /** The value on show was loaded for other needs than the present ones. */
    private boolean borrowed;

    public AsyncSlot(
            ContextKey<Async<T>> context,
            Component host,
            List<ContextKey<?>> needs,
            SerializableFunction<Needs, CompletableFuture<T>> load) {
        super(context, host, needs);
        this.load = load;
        retry.belongTo(this);
    }

    public final void keepValueAcross(List<ContextKey<?>> needs) {
        keptAcross = Stream.concat(keptAcross.stream(), needs.stream()).toList();
    }

    CompletableFuture<T> start(Needs in) {
        return requireNonNull(load.apply(in), () -> "The loader of " + context + " returned no future.");
    }

    /** The old load is given up only after the new one has started, since a cache may give the same future again. */
    @Override
    @SuppressWarnings("ReferenceEquality")
    protected final Async<T> compute(Needs in, @Nullable Needs before) {
        Async<T> meanwhile;
        if (peek() instanceof Async.Ready<T> ready && before != null && mayKeepValue(in, before)) {
            meanwhile = ready;
            borrowed |= in != before;
        } else {
            meanwhile = new Async.Loading<>();
            borrowed = true;
            writes.dropUnsaved();
        }
        if (!isConnected()) {
            expire();
            return meanwhile;
        }
        Claim old = running;
        running = null;
        loading = false;
        try {
            CompletableFuture<T> future = start(in);
            if (future.isDone()) {
                return arrived(outcomeOf(future), meanwhile);
            }
            var session = new SessionAccess(host);
            running = new Claim(future, claim -> session.later(() -> finish(claim, future)));
            loading = true;
            running.listen();
            return meanwhile;
        } catch (RuntimeException e) {
            return arrived(failed(e), meanwhile);
        } finally {
            if (old != null) {
                old.release();
            }
        }
    }

    @Override
    protected final Async<T> needFailed(Failure cause) {
        cancel();
        if (cause.error instanceof MissingContextException) {
            cause.report(host);
        }
        return new Async.Failed<>(cause.error, retry);
    }

    @Override
    protected final boolean hasFailed() {
        return peek() instanceof Async.Failed;
    }

    @Override
    public final boolean isPending() {
        return loading || peek() instanceof Async.Loading || super.isPending();
    }

    @Override
    public final boolean takesUnsavedChanges() {
        return true;
    }

    @Override
    protected final boolean isEager() {
        return true;
    }

    @Override
    protected final void disconnected() {
        if (loading) {
            cancel();
            expire();
        }
    }

    @Override
    public final String kind() {
        return "async";
    }

    private boolean mayKeepValue(Needs in, Needs before) {
        return in.changedSince(before).stream()
                .allMatch(need -> keptAcross.contains(need) && !NotReady.isUnready(in.get(need)));
    }

    private void finish(Claim claim, CompletableFuture<T> future) {
        if (claim.equals(running)) {
            cancel();
            replace(arrived(outcomeOf(future), requireNonNull(peek())));
        }
    }

    private Async<T> arrived(Async<T> outcome, Async<T> shown) {
        if (writes.holdsBack(!borrowed && shown instanceof Async.Ready)) {
            return shown;
        }
        borrowed = false;
        return outcome;
    }

    private Async<T> outcomeOf(CompletableFuture<T> done) {
        return switch (done.state()) {
            case SUCCESS -> {
                T result = done.resultNow();
                yield result != null
                        ? new Async.Ready<>(result)
                        : failed(new NullPointerException("The loader of " + context + " gave null."));
            }
            case FAILED -> failed(done.exceptionNow());
            case CANCELLED, RUNNING -> failed(new CancellationException("The load was cancelled."));
        };
    }

    /** A loader that stopped for a need takes on the state of that need. */
    private Async<T> failed(Throwable error) {
        Throwable cause = error instanceof NotReady need ? need.getCause() : error;
        return cause == null ? new Async.Loading<>() : new Async.Failed<>(cause, retry);
    }

    private void cancel() {
        Claim cancelled = running;
        running = null;
        loading = false;
        if (cancelled != null) {
            cancelled.release();
        }
    }

    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        retry.belongTo(this);
        if (loading) {
            computeAgainOnceRestored(in);
        }
    }
}
