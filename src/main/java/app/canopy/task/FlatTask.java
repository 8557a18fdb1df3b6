package app.canopy.task;

import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/**
 * All that is stored of a task, outside any list: what an import brings and an export takes. In a sequence of them,
 * each task comes before its subtasks.
 *
 * @param depth 0 for a task with no parent
 * @param assignee a username
 * @param updatedAt of an exported task; an import counts as a change
 * @param completedAt empty while the task is open, and where the time is not known
 */
public record FlatTask(
        UUID id,
        Optional<UUID> parent,
        int depth,
        String title,
        String notes,
        boolean done,
        Optional<Schedule> schedule,
        Priority priority,
        List<String> tags,
        int quantity,
        Optional<Price> unitPrice,
        Optional<String> assignee,
        Optional<Instant> createdAt,
        Optional<Instant> updatedAt,
        Optional<Instant> completedAt) {

    public record Price(long minorUnits, Currency currency) {
        public Price {
            Limits.price(minorUnits);
        }
    }

    public Optional<Due> due() {
        return schedule.map(Schedule::due);
    }

    public Optional<Repeat> repeat() {
        return schedule.map(Schedule::repeat);
    }
}
