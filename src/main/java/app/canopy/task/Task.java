package app.canopy.task;

import app.canopy.list.TaskList;
import app.canopy.platform.feed.Topic;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * One thing to do, as one user sees it. Its notes may be long, so they come only with {@link TaskDetails}.
 *
 * @param tags in alphabetical order
 * @param unitPrice in minor units of the list's currency
 */
public record Task(
        UUID id,
        TaskList list,
        Optional<UUID> parent,
        String title,
        boolean done,
        Optional<Schedule> schedule,
        Priority priority,
        List<String> tags,
        Optional<Assignee> assignee,
        boolean hasNotes,
        Progress subtasks,
        int quantity,
        Optional<Long> unitPrice) {

    public record Assignee(UUID id, String username, String name) {}

    public record Progress(int done, int total) {}

    public Optional<Due> due() {
        return schedule.map(Schedule::due);
    }

    public Optional<Repeat> repeat() {
        return schedule.map(Schedule::repeat);
    }

    /** What is published to a user when someone assigns them a task. */
    public static Topic assignmentsOf(UUID member) {
        return Topic.of("assignments", member);
    }
}
