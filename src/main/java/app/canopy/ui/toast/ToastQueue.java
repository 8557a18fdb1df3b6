package app.canopy.ui.toast;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The toasts of one tab, oldest first. The first few are shown and the rest wait. */
record ToastQueue(List<Entry> entries, long nextId) {
    static final int MAX_SHOWN = 3;
    static final int MAX_WAITING = 50;
    static final ToastQueue EMPTY = new ToastQueue(List.of(), 0);

    sealed interface Event {}

    record Raised(Toast toast) implements Event {}

    record Dismissed(long id) implements Event {}

    record Withdrawn(String subject) implements Event {}

    /** Toasts that say the same, newest first. */
    record Entry(long id, List<Toast> merged) {
        Toast toast() {
            return merged.getFirst();
        }

        Entry without(String subject) {
            return new Entry(
                    id,
                    merged.stream()
                            .filter(toast -> !toast.subject().equals(Optional.of(subject)))
                            .toList());
        }

        Entry plus(Toast duplicate) {
            return new Entry(
                    id, Stream.concat(Stream.of(duplicate), merged.stream()).toList());
        }
    }

    List<Entry> shown() {
        return entries.subList(0, Math.min(MAX_SHOWN, entries.size()));
    }

    Optional<Entry> withId(long id) {
        return entries.stream().filter(entry -> entry.id == id).findFirst();
    }

    ToastQueue after(Event event) {
        var next = new ArrayList<>(entries);
        switch (event) {
            case Dismissed dismissed -> next.removeIf(entry -> entry.id == dismissed.id);
            case Withdrawn withdrawn -> {
                next.replaceAll(entry -> entry.without(withdrawn.subject));
                next.removeIf(entry -> entry.merged.isEmpty());
            }
            case Raised raised -> {
                next.replaceAll(entry -> entry.toast().saysTheSameAs(raised.toast) ? entry.plus(raised.toast) : entry);
                if (next.equals(entries)) {
                    next.add(new Entry(nextId, List.of(raised.toast)));
                }
                if (next.size() > MAX_SHOWN + MAX_WAITING) {
                    next.remove(MAX_SHOWN);
                }
            }
        }
        return new ToastQueue(List.copyOf(next), nextId + 1);
    }
}
