package app.canopy.context.internal.write;

import app.canopy.context.Context;
import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.tree.Lookup;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableBiConsumer;
import java.io.IOException;
import java.io.ObjectInputStream;
import java.io.Serial;
import java.io.Serializable;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.Executor;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What consumers may change in one slot, and the changes that are shown there but not saved yet. */
public final class Writes<T> implements Serializable {

    private final Slot<T> slot;
    private @Nullable SerializableBiConsumer<Component, UnaryOperator<T>> writer;
    private boolean writing;
    private int saving;

    /** What the value is read from has changed, or may have, since it was last read. */
    private transient boolean outdated;

    private transient @Nullable UnsavedChanges<T> unsaved;
    private transient @Nullable CompletableFuture<?> lastSave;

    public Writes(Slot<T> slot) {
        this.slot = slot;
    }

    /** Hands a change to the nearest provider that allows it. */
    public static <T> void update(ContextKey<T> context, Component from, UnaryOperator<T> change) {
        SessionAccess.requireLock(context, from);
        nearest(
                        context,
                        from,
                        slot -> slot.writes.isOpen(),
                        "Provide it with Provider.state, or say where writes go with writable.")
                .writes
                .write(value -> context.checked(change.apply(value)));
    }

    /** Shows a change at the nearest provider that allows it, and saves it. */
    public static <T> void optimistic(
            ContextKey<T> context,
            Component from,
            UnaryOperator<T> change,
            Context.Save save,
            Consumer<Throwable> onFailure) {
        SessionAccess.requireLock(context, from);
        Writes<T> writes = nearest(
                        context,
                        from,
                        Slot::takesUnsavedChanges,
                        "An optimistic change needs Provider.state, load, async, external or signal. For a derived "
                                + "value, change what it is derived from; for a store, use Store.optimistic.")
                .writes;
        writes.attempt(() -> writes.apply(value -> context.checked(change.apply(value))), save, onFailure);
    }

    public void handTo(SerializableBiConsumer<Component, UnaryOperator<T>> chosen) {
        writer = chosen;
    }

    public boolean isSaving() {
        return saving > 0;
    }

    /** Changes the value that the slot holds. */
    public void apply(UnaryOperator<T> change) {
        T before = slot.get(slot.host);
        T after = change.apply(before);
        note(before, change);
        slot.replace(after);
    }

    /** Remembers a change for as long as an earlier one may be rolled back. */
    public void note(T before, UnaryOperator<T> change) {
        if (unsaved != null) {
            unsaved.note(before, change);
        }
    }

    /**
     * Whether a value that has just been read must be left unused. While a save is under way there is no telling if it
     * includes that change, so it is read again afterwards.
     *
     * @param sameNeeds whether it stands for the same needs as the value on show; if not, the changes go with that one
     */
    public boolean holdsBack(boolean sameNeeds) {
        outdated |= isSaving() && unsaved != null;
        if (!sameNeeds) {
            dropUnsaved();
        }
        return unsaved != null && !unsaved.isEmpty();
    }

    /** The value that the changes were made to is gone. Their saves go on. */
    public void dropUnsaved() {
        if (unsaved != null) {
            unsaved.clear();
        }
    }

    /** Runs {@code changes}, and takes back what they did to the slot if {@code save} then fails. */
    public void attempt(Runnable changes, Context.Save save, Consumer<Throwable> onFailure) {
        Objects.requireNonNull(save, "save");
        Objects.requireNonNull(onFailure, "onFailure");
        Scheduler.of(slot.host).batch(() -> {
            slot.get(slot.host);
            Executor executor = slot.executor();
            if (unsaved == null) {
                unsaved = new UnsavedChanges<>();
            }
            UnsavedChanges<T> log = unsaved;
            UnsavedChanges.Attempt attempt = log.record(changes);
            if (attempt != null) {
                saving++;
                slot.announce();
                inTurn(save, executor, error -> {
                    Scheduler.of(slot.host).batch(() -> finish(log, attempt, error == null));
                    if (error != null) {
                        onFailure.accept(error);
                    }
                });
            }
        });
    }

    /** A writer that writes the same context again means the provider that it shadows. */
    private boolean isOpen() {
        return !writing && (writer != null || slot.isWritable());
    }

    private void write(UnaryOperator<T> change) {
        Scheduler.of(slot.host).batch(() -> {
            if (writer == null) {
                slot.write(change);
                return;
            }
            writing = true;
            try {
                writer.accept(slot.host, change);
            } finally {
                writing = false;
            }
            slot.sourceWritten();
        });
    }

    /** One after the other, so that the storage ends as the screen does. They wait for no session, which may end. */
    @SuppressWarnings("FutureReturnValueIgnored") // The last stage only reports.
    private void inTurn(Context.Save save, Executor executor, Consumer<@Nullable Throwable> onEnd) {
        var session = new SessionAccess(slot.host);
        CompletableFuture<?> earlier = lastSave == null ? CompletableFuture.completedFuture(true) : lastSave;
        lastSave = earlier.thenRunAsync(() -> run(save), executor).handle((done, error) -> {
            Throwable cause = error instanceof CompletionException ? error.getCause() : error;
            session.inBackground(() -> onEnd.accept(cause));
            return true;
        });
    }

    private static void run(Context.Save save) {
        try {
            save.run();
        } catch (Exception e) {
            throw new CompletionException(e);
        }
    }

    private void finish(UnsavedChanges<T> log, UnsavedChanges.Attempt attempt, boolean saved) {
        saving--;
        outdated |= saved;
        if (saved) {
            log.confirm(attempt);
        } else {
            log.rollBack(attempt).ifPresent(slot::replace);
        }
        slot.announce();
        if (saving == 0 && outdated) {
            outdated = false;
            slot.sourceWritten();
        }
    }

    private static <T> Slot<T> nearest(ContextKey<T> context, Component from, Predicate<Slot<T>> allows, String fix) {
        Slot<T> found = Lookup.provider(context, from, allows);
        if (found != null) {
            return found;
        }
        Slot<T> closed = Lookup.provider(context, from);
        if (closed == null) {
            throw context.missingFor(from);
        }
        throw new IllegalStateException(Tree.describe(from) + " cannot write " + context + ": the provider on "
                + Tree.describe(closed.host) + " does not allow it, nor does any above. " + fix);
    }

    /** A restored session never hears how its saves ended, so the changes stay until the value is next read. */
    @Serial
    private void readObject(ObjectInputStream in) throws IOException, ClassNotFoundException {
        in.defaultReadObject();
        if (isSaving()) {
            saving = 0;
            in.registerValidation(
                    () -> new SessionAccess(slot.host).onceRestored(() -> {
                        slot.sourceWritten();
                        slot.announce();
                    }),
                    0);
        }
    }
}
