package app.canopy.task;

import java.util.UUID;

/** One thing to do. Its list is in order of {@code position}. */
public record Task(UUID id, UUID listId, String title, boolean done, long position) {

    public Task withDone(boolean isDone) {
        return new Task(id, listId, title, isDone, position);
    }

    public Task withTitle(String newTitle) {
        return new Task(id, listId, newTitle, done, position);
    }
}
