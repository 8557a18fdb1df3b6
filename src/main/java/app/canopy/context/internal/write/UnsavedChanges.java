package app.canopy.context.internal.write;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/**
 * The value before the oldest change that is not saved yet, and every change since. One is rolled back by making the
 * others again without it.
 */
final class UnsavedChanges<T> {

    /** The changes that one save stands for. */
    static final class Attempt {
        private boolean changed;
        private boolean saved;
    }

    /** With no attempt, the change needs no saving. */
    private record Change<T>(
            UnaryOperator<T> function, @Nullable Attempt attempt) {
        boolean isFinal() {
            return attempt == null || attempt.saved;
        }
    }

    private final ArrayDeque<Change<T>> changes = new ArrayDeque<>();
    private @Nullable T base;
    private @Nullable Attempt recording;

    boolean isEmpty() {
        return changes.isEmpty();
    }

    void clear() {
        changes.clear();
        base = null;
    }

    /** Returns what {@code writes} changed; null if they made no change. If they throw, what they changed stays. */
    @Nullable
    Attempt record(Runnable writes) {
        Attempt outer = recording;
        var attempt = new Attempt();
        recording = attempt;
        try {
            writes.run();
        } catch (RuntimeException e) {
            confirm(attempt);
            throw e;
        } finally {
            recording = outer;
        }
        return attempt.changed ? attempt : null;
    }

    void note(T before, UnaryOperator<T> function) {
        if (recording != null) {
            recording.changed = true;
        } else if (changes.isEmpty()) {
            return;
        }
        if (changes.isEmpty()) {
            base = before;
        }
        changes.add(new Change<>(function, recording));
    }

    void confirm(Attempt attempt) {
        attempt.saved = true;
        forgetFinalChanges();
    }

    /** Returns the value without the attempt; empty if its changes have gone with the value that they were made to. */
    Optional<T> rollBack(Attempt attempt) {
        if (!changes.removeIf(change -> attempt.equals(change.attempt))) {
            return Optional.empty();
        }
        T value = requireNonNull(base);
        for (Change<T> change : changes) {
            value = again(change, value);
        }
        forgetFinalChanges();
        return Optional.of(value);
    }

    private void forgetFinalChanges() {
        if (changes.stream().allMatch(Change::isFinal)) {
            clear();
        }
        while (!changes.isEmpty() && changes.getFirst().isFinal()) {
            base = again(changes.removeFirst(), requireNonNull(base));
        }
    }

    /** A change may build on the one that was rolled back, and then has nothing left to change. */
    private T again(Change<T> change, T value) {
        try {
            return change.function.apply(value);
        } catch (RuntimeException nothingToChange) {
            return value;
        }
    }
}
