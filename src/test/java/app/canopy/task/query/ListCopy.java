package app.canopy.task.query;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.task.Limits;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.testing.Backend;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;

/** A program's copy of a list, kept through the feed of changes. */
public final class ListCopy {

    private final Map<UUID, TaskDetails> tasks = new HashMap<>();
    private final UUID user;
    private final UUID list;
    private Optional<FeedCursor> cursor = Optional.empty();

    public ListCopy(UUID user, UUID list) {
        this.user = user;
        this.list = list;
    }

    /** Takes one page, and tells whether there is more. */
    public boolean step(Backend server, int size) {
        TaskFeed.Changes changes = ask(server, size).orElseThrow();
        changes.tasks().forEach(task -> tasks.put(task.task().id(), task));
        changes.deleted().forEach(tasks::remove);
        cursor = Optional.of(FeedCursor.parse(changes.cursor().asText()));
        return changes.more();
    }

    public Optional<TaskFeed.Changes> ask(Backend server, int size) {
        return server.get(TaskFeed.class).changes(user, list, cursor, size);
    }

    public void assertCatchesUp(Backend server, int size) {
        for (int pages = 0; step(server, size); pages++) {
            assertThat(pages).isLessThan(10_000);
        }
        var fresh = new ArrayList<TaskDetails>();
        Optional<TaskListing.Mark> next = Optional.empty();
        do {
            TaskListing.Page page = server.get(TaskListing.class).page(user, list, next, Limits.TASKS_AT_ONCE);
            fresh.addAll(page.tasks());
            next = page.next();
        } while (next.isPresent());
        assertThat(tasks.values().stream().map(ListCopy::asSent))
                .containsExactlyInAnyOrderElementsOf(
                        fresh.stream().map(ListCopy::asSent).toList());
    }

    /** A program is not sent the list's name or the progress of subtasks. */
    private static List<Object> asSent(TaskDetails details) {
        Task task = details.task();
        return List.of(
                task.id(),
                task.parent(),
                task.title(),
                task.done(),
                task.schedule(),
                task.priority(),
                task.tags(),
                task.assignee(),
                task.quantity(),
                task.unitPrice(),
                details.notes(),
                details.times());
    }
}
