package app.canopy.context.internal.consumer;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.tree.Ancestors;
import app.canopy.context.internal.tree.Lookup;
import app.canopy.context.internal.tree.Scope;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.server.Command;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Marks a subscription that decides what is below its owner. It runs before everything there, which may exist only for
 * the value that it last got. After a write the scheduler sees to that. On attach Vaadin starts with the children, so
 * they wait here.
 */
public final class Guard implements Serializable {

    private final Subscription<?> subscription;
    private final List<Command> waiting = new ArrayList<>(0);
    private int depth;
    private boolean queued;
    private transient @Nullable Object seen;

    Guard(Subscription<?> subscription) {
        this.subscription = subscription;
    }

    /**
     * Looks at the guards above a follower that has just been attached.
     *
     * @return true if one of them has yet to catch up, and will run {@code resume} when it has
     */
    public static boolean holdsBack(Component attached, Command resume, Scheduler scheduler) {
        Subscription<?> caller = scheduler.caller();
        List<Guard> asleep = null;
        for (var walk = new Ancestors(attached); walk.up(); ) {
            if (caller != null && walk.current().equals(caller.owner)) {
                caller.becomeGuard();
            }
            Scope scope = walk.scope();
            if (scope != null && !scope.guards().isEmpty()) {
                asleep = withSleepers(asleep, scope.guards());
            }
        }
        if (asleep == null || scheduler.isBatching()) {
            return false;
        }
        for (Guard guard : asleep.reversed()) {
            if (guard.isBehind()) {
                guard.waiting.add(resume);
                return true;
            }
        }
        return false;
    }

    public ContextKey<?> context() {
        return subscription.context;
    }

    public int depth() {
        return depth;
    }

    public void enqueueIn(List<Guard> queue) {
        if (!queued) {
            queued = true;
            queue.add(this);
        }
    }

    public void dequeue() {
        queued = false;
    }

    /** Runs those above it that have been woken since its round began. */
    public void refreshWokenAbove(Scheduler scheduler) {
        var woken = new ArrayList<Guard>();
        for (var walk = new Ancestors(subscription.owner); walk.up(); ) {
            Scope scope = walk.scope();
            if (scope != null) {
                scope.guards().stream().filter(guard -> guard.queued).forEach(woken::add);
            }
        }
        woken.reversed().forEach(guard -> guard.refresh(scheduler));
    }

    public void refresh(Scheduler scheduler) {
        subscription.refresh(scheduler);
    }

    void measureDepth() {
        depth = 0;
        for (var walk = new Ancestors(subscription.owner); walk.up(); ) {
            depth++;
        }
    }

    void saw(@Nullable Object value) {
        seen = value;
    }

    void releaseWaiting() {
        if (!waiting.isEmpty()) {
            List<Command> released = List.copyOf(waiting);
            waiting.clear();
            released.forEach(Command::execute);
        }
    }

    private static @Nullable List<Guard> withSleepers(@Nullable List<Guard> found, List<Guard> guards) {
        for (Guard guard : guards) {
            if (guard.subscription.awaitsAttachEvent()) {
                found = found == null ? new ArrayList<>() : found;
                found.add(guard);
            }
        }
        return found;
    }

    @SuppressWarnings("ReferenceEquality")
    private boolean isBehind() {
        try {
            return Lookup.slot(subscription.context, subscription.owner).get(subscription.owner) != seen;
        } catch (RuntimeException failed) {
            return true;
        }
    }
}
