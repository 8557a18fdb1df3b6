package app.canopy.context.internal.load;

import app.canopy.context.Async;
import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.provider.Needs;
import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.FutureTask;

/** A value that blocking code loads on another thread, once every async need is ready. */
public final class BlockingSlot<T> extends AsyncSlot<T> {

    /** A loader, which runs with no lock. */
    public interface Work<T> extends Serializable {
        T run(Needs in) throws Exception;
    }

    public BlockingSlot(ContextKey<Async<T>> context, Component host, List<ContextKey<?>> needs, Work<T> work) {
        super(context, host, needs, in -> new Load<>(() -> work.run(in)));
    }

    @Override
    CompletableFuture<T> start(Needs in) {
        NotReady.throwForAny(needs(), in);
        var load = (Load<T>) super.start(in);
        executor().execute(load.task);
        return load;
    }

    /** Unlike a plain future, it interrupts its work when it is cancelled. */
    private static final class Load<T> extends CompletableFuture<T> {
        final FutureTask<T> task;

        Load(Callable<T> work) {
            task = new FutureTask<>(work) {
                // Completing may run consumers on this thread, which from here on no cancelling can interrupt.
                @Override
                protected void done() {
                    if (state() == State.SUCCESS) {
                        complete(resultNow());
                    } else if (state() == State.FAILED) {
                        completeExceptionally(exceptionNow());
                    }
                }
            };
        }

        @Override
        public boolean cancel(boolean mayInterrupt) {
            boolean cancelled = super.cancel(mayInterrupt);
            task.cancel(true);
            return cancelled;
        }
    }
}
