package app.canopy.context.internal.provider;

import static java.util.Objects.requireNonNull;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.Stored;
import app.canopy.context.internal.consumer.Guard;
import app.canopy.context.internal.tree.AttachHook;
import app.canopy.context.internal.tree.Lookup;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.shared.Registration;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.io.Serial;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * A value made from other contexts. A change upstream only marks it stale; it is recomputed when next read, after every
 * write of that change has been made, which is why it is never seen half-updated.
 *
 * <p>If its recipe throws or a need has failed, it holds that failure and no value, so that nothing made from the old
 * value outlives it.
 */
public abstract class ComputedSlot<T> extends Slot<T> implements Command {

    /** Whether every required context above it is known to have a provider. */
    boolean checked;

    private final List<ContextKey<?>> needs;
    private @Nullable Registration listening;

    /** Null while the host is detached: nothing upstream refers to this slot then, and nothing marks it stale. */
    private @Nullable List<Slot<?>> sources;

    private boolean stale = true;
    private boolean expired;
    private boolean wasAttached;
    private boolean needPending;

    /** It was connected ahead of its attach event, and what had been computed from it has not been told. */
    private boolean unannounced;

    private transient @Nullable Needs inputs;
    private transient @Nullable Needs computedFrom;
    private transient @Nullable T value;
    private transient @Nullable Failure failure;
    private transient @Nullable Thread computing;
    private transient @Nullable Object pull;

    protected ComputedSlot(ContextKey<T> context, Component host, List<ContextKey<?>> needs) {
        super(context, host);
        this.needs = needs;
    }

    /**
     * Makes the value.
     *
     * @param before what it was made from last time: the same object as {@code in} unless a need has changed
     */
    protected abstract T compute(Needs in, @Nullable Needs before);

    /** Whether the value is wanted while attached even if nobody follows it. */
    protected boolean isEager() {
        return false;
    }

    protected void disconnected() {}

    /** A need has failed. Returns the value that says so, or null to fail too. */
    protected @Nullable T needFailed(Failure cause) {
        return null;
    }

    /** Whether loading something that needs it should load this again too. */
    protected boolean hasFailed() {
        return failure != null;
    }

    /** A need may have changed while there is a value that nobody follows. */
    void idle() {}

    /** The value for a thread without the session's lock, which must change nothing. */
    T getWithoutLock(Map<Slot<?>, Object> known) {
        T held = value;
        if (held == null || stale || computing != null) {
            throw SessionAccess.lockRefusal("compute", context);
        }
        return held;
    }

    @Override
    public final T get(Component asker) {
        if (!isSettled()) {
            if (!mayCompute()) {
                return getWithoutLock(new HashMap<>());
            }
            settle();
        }
        return outcome();
    }

    @Override
    public final T read(Component asker) {
        Failure known = failure;
        if (known != null && mayCompute()) {
            settle();
            if (known.equals(failure)) {
                tryAgain();
            }
        }
        return get(asker);
    }

    @Override
    public final @Nullable T peek() {
        return value;
    }

    @Override
    public final List<ContextKey<?>> needs() {
        return needs;
    }

    @Override
    public final @Nullable RuntimeException error() {
        return failure == null ? null : failure.error;
    }

    @Override
    public boolean isPending() {
        return needPending || super.isPending();
    }

    @Override
    public final void report(Component asker, RuntimeException error) {
        if (failure != null && failure.error.equals(error)) {
            failure.report(asker);
        } else {
            super.report(asker, error);
        }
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
        if (connectIfLive() && !checked) {
            Upstream.check(this);
        }
        if (!stale) {
            tryAgain();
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
        scheduler.beforeAttach();
        if (Guard.holdsBack(host, this, scheduler)) {
            return;
        }
        List<Slot<?>> found = findSources();
        if (!found.equals(sources)) {
            connect(found);
        }
        if (!scheduler.isBatching() && !checked) {
            Upstream.check(this);
        }
        if (unannounced) {
            unannounced = false;
            changed(scheduler);
        } else {
            scheduler.enqueue(this);
        }
        scheduler.drain();
    }

    @Override
    public final void rebind() {
        if (isLive()) {
            connect(findSources());
            unannounced = false;
            changed(Scheduler.of(host));
        } else {
            disconnect();
        }
    }

    /** Also makes afresh whatever has failed above it, which would only make it fail again. */
    @Override
    public final void reload() {
        SessionAccess.requireLock(context, host);
        Scheduler.of(host).batch(() -> {
            var failed = new ArrayList<Slot<?>>();
            Upstream.walk(this, source -> Retry.collect(source, failed));
            failed.forEach(Retry::startAgain);
            computeAgain();
        });
    }

    /** Sets a value that did not come from {@link #compute}. */
    @Override
    public final void replace(T shown) {
        value = value != null && context.same(value, shown) ? value : shown;
        announce();
    }

    @Override
    public final void sourceWritten() {
        if (isEager()) {
            computeAgain();
        }
    }

    @Override
    protected final Needs inputs() {
        return inputs != null ? inputs : super.inputs();
    }

    protected final boolean isConnected() {
        return sources != null;
    }

    /** Makes the next read compute afresh, though no need has changed. */
    protected final void expire() {
        expired = true;
        stale = true;
    }

    protected final void computeAgain() {
        expire();
        announce();
    }

    /** For a slot that holds something which does not survive serialization. Call it from {@code readObject}. */
    protected final void computeAgainOnceRestored(ObjectInputStream in) throws IOException {
        expire();
        in.registerValidation(() -> new SessionAccess(host).onceRestored(this::announce), 0);
    }

    @Override
    final void settle() {
        connectIfLive();
        if ((stale || sources == null) && computing == null) {
            recompute(Upstream.settle(this));
        }
    }

    @Override
    final void update() {
        if (!isConnected()) {
            return;
        }
        if (isEager()) {
            settle();
            if (failure != null) {
                failure.report(host);
            }
        } else if (stale && value != null && !isFollowed()) {
            idle();
        }
    }

    final boolean wasAttached() {
        return wasAttached;
    }

    final boolean isStale() {
        return stale;
    }

    final boolean isSettled() {
        return !stale && sources != null && computing == null;
    }

    /** False if that is known already, to this slot and so to all that are computed from it. */
    final boolean markStale() {
        boolean news = !(stale && queued);
        stale = true;
        return news;
    }

    /** Whether it needs recomputing and is met for the first time in this pull. */
    @SuppressWarnings("ReferenceEquality")
    final boolean joins(Object currentPull) {
        connectIfLive();
        if ((!stale && sources != null) || computing != null || pull == currentPull) {
            return false;
        }
        pull = currentPull;
        return true;
    }

    final List<Slot<?>> sources() {
        List<Slot<?>> connected = sources;
        return connected != null ? connected : findSources();
    }

    /** Whether the next read will compute afresh or fail. */
    final boolean isOutdated() {
        return readInputs(Upstream.settle(this)) != null || expired;
    }

    final void forget() {
        value = null;
        expire();
    }

    /** True if it is connected now. */
    final boolean connectIfLive() {
        if (sources == null && isLive()) {
            connect(findSources());
        }
        return sources != null;
    }

    /** Call it once the sources are settled. */
    final void recompute(List<Slot<?>> from) {
        Failure cause = readInputs(from);
        stale = false;
        if (cause != null) {
            expired = true;
            writes.dropUnsaved();
            value = needFailed(cause);
            failure = value == null ? cause : null;
        } else if (expired) {
            run();
        }
    }

    private void run() {
        Needs in = inputs();
        Needs before = computedFrom;
        computedFrom = in;
        expired = false;
        failure = null;
        computing = Thread.currentThread();
        try {
            T computed = context.checked(compute(in, before));
            value = value != null && context.same(value, computed) ? value : computed;
        } catch (RuntimeException e) {
            writes.dropUnsaved();
            value = null;
            failure = new Failure(e, this);
        } catch (Error e) {
            expire();
            throw e;
        } finally {
            computing = null;
        }
    }

    /** Runs the recipe that failed once more. Only a success is news, so a consumer that reads cannot start a loop. */
    private void tryAgain() {
        Failure known = failure;
        ComputedSlot<?> origin = known == null ? null : known.origin;
        if (origin == null || origin.stale || !Objects.equals(known, origin.failure)) {
            return;
        }
        origin.run();
        if (origin.failure == null) {
            origin.announce();
        } else {
            origin.failure = known;
        }
    }

    private T outcome() {
        if (failure != null) {
            throw failure.error;
        }
        return requireNonNull(value, () -> "The provider of " + context + " reads its own value while computing it.");
    }

    /** Expires the value if a need has changed. Returns the failure of a need, if one has failed. */
    private @Nullable Failure readInputs(List<Slot<?>> from) {
        Needs last = inputs;
        // A removed provider has lost its ancestors, but an open overlay may still be reading it.
        boolean removed = sources == null && wasAttached;
        boolean same = last != null;
        var values = new Object[from.size()];
        needPending = false;
        for (int index = 0; index < values.length; index++) {
            Slot<?> source = from.get(index);
            try {
                values[index] = removed && last != null && source instanceof DefaultSlot
                        ? last.values().get(index)
                        : valueOf(source);
                same = same && last != null && last.holds(index, values[index]);
            } catch (RuntimeException e) {
                needPending = false;
                return source instanceof ComputedSlot<?> computed && computed.failure != null
                        ? computed.failure
                        : new Failure(e, null);
            }
            needPending |= source.isPending();
        }
        if (!same) {
            inputs = new Needs(context, needs, values);
            expired = true;
        }
        return null;
    }

    /** A detached source never counts as settled, but has just been. */
    private Object valueOf(Slot<?> source) {
        return source instanceof ComputedSlot<?> computed && computed.sources == null
                ? computed.outcome()
                : source.get(host);
    }

    private boolean mayCompute() {
        Thread busy = computing;
        return (busy == null || busy.equals(Thread.currentThread())) && SessionAccess.mayChange(host);
    }

    private boolean isLive() {
        return listening != null && Tree.isLive(host);
    }

    private void connect(List<Slot<?>> found) {
        unlink();
        sources = found;
        found.forEach(source -> source.addDependent(this));
        wasAttached = true;
        checked = false;
        stale = true;
        expired |= failure != null;
        unannounced |= hasSettledDependents();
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

    @Serial
    private void writeObject(ObjectOutputStream out) throws IOException {
        out.defaultWriteObject();
        Needs in = inputs;
        boolean whole = value != null
                && in != null
                && Stored.isPossible(value)
                && in.values().stream().allMatch(Stored::isPossible);
        out.writeBoolean(value != null || failure != null);
        out.writeBoolean(whole);
        if (whole) {
            Stored.write(out, value);
            for (Object need : requireNonNull(in).values()) {
                Stored.write(out, need);
            }
        }
    }

    /** What was left out is made afresh. So is a record that is reached again while it is read, which comes as null. */
    @Serial
    @SuppressWarnings("unchecked")
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        boolean used = in.readBoolean();
        if (in.readBoolean()) {
            value = (T) Stored.read(in);
            var values = new ArrayList<@Nullable Object>();
            while (values.size() < needs.size()) {
                values.add(Stored.read(in));
            }
            inputs = values.contains(null) ? null : new Needs(context, needs, values.toArray());
            computedFrom = inputs;
        }
        if (!used) {
            expire();
        } else if (value == null || inputs == null) {
            computeAgainOnceRestored(in);
        }
    }
}
