package app.canopy.task;

import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.UnaryOperator;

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

    /** With the times that an import at this moment stores, which are whole milliseconds. */
    public FlatTask importedAt(Instant at) {
        UnaryOperator<Instant> stored = time -> time.truncatedTo(ChronoUnit.MILLIS);
        return new FlatTask(
                id,
                parent,
                depth,
                title,
                notes,
                done,
                schedule,
                priority,
                tags,
                quantity,
                unitPrice,
                assignee,
                Optional.of(createdAt.orElse(at)).map(stored),
                Optional.of(at).map(stored),
                completedAt.filter(time -> done).map(stored));
    }

    public Optional<Due> due() {
        return schedule.map(Schedule::due);
    }

    public Optional<Repeat> repeat() {
        return schedule.map(Schedule::repeat);
    }
}
