package app.canopy.transfer.read;

import app.canopy.platform.Refusal;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Optional;

/** Gives each task the nearest one above it that is indented less. */
public final class Indents {

    private record Level(int indent, TaskEntry entry) {}

    private final Deque<Level> open = new ArrayDeque<>();

    public void place(TaskEntry entry, int indent) {
        entry.parent = ownerOf(indent).orElse(null);
        if (open.size() > ParseState.MAX_NESTING) {
            throw Refusal.invalid("import.tooDeep", entry.line, ParseState.MAX_NESTING);
        }
        open.push(new Level(indent, entry));
    }

    /** Closes the tasks that something at this indent cannot belong to. */
    public Optional<TaskEntry> ownerOf(int indent) {
        while (!open.isEmpty() && open.getFirst().indent() >= indent) {
            open.pop();
        }
        return Optional.ofNullable(open.peek()).map(Level::entry);
    }

    public void reset() {
        open.clear();
    }
}
