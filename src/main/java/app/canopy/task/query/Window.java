package app.canopy.task.query;

import java.util.List;
import java.util.Optional;

/**
 * A stretch of a view: up to {@code size} tasks, counted from a cursor or else from one end.
 */
public record Window(boolean forward, Optional<Cursor> edge, int size) {
    /** More than a laptop's screen holds. A taller one asks for the next page at once. */
    public static final int PAGE = 25;

    public static final int MAX_SIZE = 200;
    public static final Window START = new Window(true, Optional.empty(), PAGE);
    public static final Window END = new Window(false, Optional.empty(), PAGE);

    /** A task's place in a view's order. It stays valid after the task has gone. */
    public record Cursor(List<Object> key) implements Comparable<Cursor> {

        /** As both databases compare them: numbers by value, and ids by their texts. */
        @Override
        public int compareTo(Cursor other) {
            for (int index = 0; index < key.size(); index++) {
                Object theirs = other.key.get(index);
                int order = key.get(index) instanceof Number number
                        ? Long.compare(number.longValue(), ((Number) theirs).longValue())
                        : key.get(index).toString().compareTo(theirs.toString());
                if (order != 0) {
                    return order;
                }
            }
            return 0;
        }
    }

    public Window {
        size = Math.clamp(size, 1, MAX_SIZE);
    }
}
