package app.canopy.task;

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
    public record Cursor(List<Object> key) {}

    public Window {
        size = Math.clamp(size, 1, MAX_SIZE);
    }
}
