package app.canopy.context.internal.provider;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.tree.AttachHook;
import app.canopy.context.internal.tree.Lookup;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A value made from other contexts. A change upstream only marks it stale; it is recomputed when next read, after every
 * write of that change has been made, which is why it is never seen half-updated.
 */
abstract class ComputedSlot<T> extends Slot<T> implements Command {

    private final List<ContextKey<?>> needs;
    private @Nullable Registration listening;

    /** Null while the host is detached: nothing upstream refers to this slot then, and nothing marks it stale. */
    private @Nullable List<Slot<?>> sources;

    private @Nullable Needs inputs;
    private @Nullable T value;
    private boolean stale = true;
    private boolean expired;
    private boolean wasAttached;

    ComputedSlot(ContextKey<T> context, Component host, List<ContextKey<?>> needs) {
        super(context, host);
        this.needs = needs;
    }

    /** Makes the value. {@code in} is the same object as last time unless a need has changed. */
    abstract T compute(Needs in);

    /** Whether the value is wanted while attached even if nobody follows it. */
    boolean isEager() {
        return false;
    }

    void disconnected() {}

    /** A need may have changed while there is a value that nobody follows. */
    void idle() {}

    final boolean wasAttached() {
        return wasAttached;
    }

    final boolean isConnected() {
        return sources != null;
    }

    @Override
    public final T get(Component asker) {
        connectIfLive();
        if (stale || sources == null) {
            recompute();
        }
        return requireNonNull(value, () -> "The provider of " + context + " reads its own value while computing it.");
    }

    @Override
    public final @Nullable T peek() {
        return value;
    }

    @Override
    public final void install() {
        listening = AttachHook.on(host, this);
        rebind();
    }

    @Override
    public final void uninstall() {
        requireNonNull(listening).remove();
        listening = null;
        disconnect();
    }

    /** Children are attached before their parents, so a consumer may get here before the host's own attach event. */
    @Override
    public final void prepare(Component asker) {
        connectIfLive();
        if (sources != null) {
            sources.forEach(source -> source.prepare(host));
        }
    }

    @Override
    final void update() {
        if (!subscribers.isEmpty() || (isEager() && isConnected())) {
            get(host);
        } else if (value != null && isConnected()) {
            idle();
        }
    }

    /** The host was attached or detached. */
    @Override
    public final void execute() {
        if (!isLive()) {
            disconnect();
            return;
        }
        Scheduler scheduler = Scheduler.of(host);
        connect();
        if (!scheduler.isBatching()) {
            prepare(host);
        }
        changed(scheduler);
        scheduler.drain();
    }

    final void rebind() {
        if (isLive()) {
            connect();
            changed(Scheduler.of(host));
        } else {
            disconnect();
        }
    }

    final void invalidate(Scheduler scheduler) {
        stale = true;
        changed(scheduler);
    }

    /** Makes the next read compute afresh, though no need has changed. */
    final void expire() {
        expired = true;
        stale = true;
    }

    /** Whether the next read will compute afresh. */
    final boolean isOutdated() {
        readInputs();
        return expired;
    }

    final void forget() {
        value = null;
        expire();
    }

    final void computeAgain() {
        expire();
        announce();
    }

    /** Sets a value that arrived after {@link #compute} returned. */
    final void publish(T arrived) {
        value = arrived;
        announce();
    }

    /** For a slot that holds something which does not survive serialization. Call it from {@code readObject}. */
    final void computeAgainOnceRestored(ObjectInputStream in) throws IOException {
        expire();
        in.registerValidation(() -> new SessionAccess(host).onceRestored(this::announce), 0);
    }

    private boolean isLive() {
        return listening != null && Tree.isLive(host);
    }

    private void connectIfLive() {
        if (sources == null && isLive()) {
            connect();
        }
    }

    private void connect() {
        unlink();
        sources = findSources();
        sources.forEach(source -> source.addDependent(this));
        wasAttached = true;
        stale = true;
    }

    private void disconnect() {
        if (sources != null) {
            unlink();
            disconnected();
        }
    }

    private void unlink() {
        if (sources != null) {
            sources.forEach(source -> source.removeDependent(this));
            sources = null;
        }
    }

    private List<Slot<?>> findSources() {
        var found = new ArrayList<Slot<?>>(needs.size());
        needs.forEach(need -> found.add(Lookup.source(need, this)));
        return found;
    }

    private void recompute() {
        Needs in = readInputs();
        stale = false;
        if (expired) {
            expired = false;
            try {
                T computed = context.checked(compute(in));
                value = value != null && context.same(value, computed) ? value : computed;
            } catch (RuntimeException e) {
                expire();
                throw e;
            }
        }
    }

    /** Expires the value if a need has changed. */
    private Needs readInputs() {
        Needs last = inputs;
        // A removed provider has lost its ancestors, but an open overlay may still be reading it.
        boolean removed = sources == null && wasAttached;
        var values = new ArrayList<>();
        for (Slot<?> source : sources != null ? sources : findSources()) {
            values.add(
                    removed && last != null && source instanceof DefaultSlot
                            ? last.get(source.context)
                            : source.get(host));
        }
        var current = new Needs(context, needs, values);
        if (last != null && current.sameAs(last)) {
            return last;
        }
        inputs = current;
        expired = true;
        return current;
    }

    /** A record that is reached again while it is being read comes back as null, so such a value is made afresh. */
    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        if (value == null) {
            expire();
        }
    }
}
