package app.canopy.context.internal.provider;

import app.canopy.context.Async;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What {@link Async.Failed} runs to load again. It is serialized without its slot, which refers back to the failure: a
 * record cannot be restored from a cycle.
 */
public final class Retry implements SerializableRunnable {

    private transient @Nullable Slot<?> slot;

    public void belongTo(Slot<?> owner) {
        slot = owner;
    }

    @Override
    public void run() {
        if (slot != null) {
            slot.reload();
        }
    }

    /** Notes a slot that has failed, and says whether a failure above it could be the cause of one below. */
    static boolean collect(Slot<?> source, List<Slot<?>> failed) {
        boolean hasFailed = source instanceof ComputedSlot<?> computed
                ? computed.hasFailed()
                : source.peek() instanceof Async.Failed;
        if (hasFailed) {
            failed.add(source);
        }
        return hasFailed || source instanceof DerivedSlot;
    }

    static void startAgain(Slot<?> failed) {
        if (failed instanceof ComputedSlot<?> computed) {
            computed.computeAgain();
        } else if (failed.peek() instanceof Async.Failed<?> provided) {
            provided.retry().run();
        }
    }
}
