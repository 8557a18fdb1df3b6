package app.canopy.task;

/** A stretch of a list: up to {@code size} tasks, counted from a position. */
public record Window(Direction direction, long position, int size) {

    public static final int PAGE = 50;
    public static final int MAX_SIZE = 200;

    public static final Window START = from(Long.MIN_VALUE, PAGE);
    public static final Window END = upTo(Long.MAX_VALUE, PAGE);

    public enum Direction {
        FORWARD,
        BACKWARD
    }

    public Window {
        size = Math.clamp(size, 1, MAX_SIZE);
    }

    public static Window from(long position, int size) {
        return new Window(Direction.FORWARD, position, size);
    }

    public static Window upTo(long position, int size) {
        return new Window(Direction.BACKWARD, position, size);
    }
}
