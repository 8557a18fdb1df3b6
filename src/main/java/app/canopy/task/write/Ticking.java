package app.canopy.task.write;

import static app.canopy.schema.Tables.TASK;
import static java.util.Objects.requireNonNull;

import app.canopy.change.ActionKind;
import app.canopy.list.LockedList;
import app.canopy.schedule.Schedule;
import app.canopy.task.Filter;
import app.canopy.task.Limits;
import app.canopy.task.Task;
import app.canopy.task.store.Completion;
import app.canopy.task.store.Place;
import app.canopy.task.store.StoredTask;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskSnapshot;
import app.canopy.task.store.TaskSnapshots;
import java.time.Instant;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** Completing and reopening tasks. Completing one completes its subtasks; a repeating one moves on to its next date. */
@Service
public class Ticking {

    /** What a tick did, with the new schedule of each repeating task that moved on. */
    public record Ticked(UUID action, int count, List<Schedule> movedOn) {}

    private final TaskCommands commands;

    Ticking(TaskCommands commands) {
        this.commands = commands;
    }

    /**
     * Ticks or unticks tasks of any lists, all or none.
     *
     * @param seen the tasks as the user saw them. A repeating one whose date has changed since is left alone, so two
     *     people who complete it together advance it once.
     */
    public Ticked setDone(UUID actor, List<Task> seen, boolean done, ZoneId zone) {
        Map<UUID, Task> seenById =
                seen.stream().collect(Collectors.toMap(Task::id, task -> task, (first, again) -> first));
        return commands.run(actor, kindOf(done), work -> {
            List<TaskSnapshot> changing = work.lockTasks(seenById.keySet()).stream()
                    .filter(task -> task.stored().done() != done)
                    .filter(task -> !done || !hasMovedOn(work.seen(task), requireNonNull(seenById.get(task.id()))))
                    .toList();
            List<TaskSnapshot> tasks = done ? work.subtrees.topmost(changing) : changing;
            return new Ticked(work.unit.action().id(), changing.size(), tick(work, tasks, done, zone));
        });
    }

    /** A fixed number of statements, but for the repeating tasks, each of which has its own next date. */
    public Ticked setAllDone(UUID actor, UUID list, boolean done, ZoneId zone) {
        return commands.run(actor, kindOf(done), work -> {
            work.unit.editable(list);
            Condition top = TASK.LIST_ID.eq(list).and(TaskSnapshots.topLevel(Filter.ALL));
            Condition repeating = done ? TASK.REPEAT_RULE.isNotNull().and(TASK.DONE.eq(false)) : DSL.falseCondition();
            Condition plain = top.andNot(repeating);
            if (done) {
                work.writer.inBulk().setDone(list, work.subtrees.below(plain), true);
            }
            int count = work.writer.inBulk().setDone(list, plain, done);
            var movedOn = new ArrayList<Schedule>();
            List<TaskSnapshot> batch = done ? work.present(top.and(repeating), Limits.TASKS_AT_ONCE) : List.of();
            while (!batch.isEmpty()) {
                count += batch.size();
                movedOn.addAll(tick(work, batch, true, zone));
                Condition later =
                        TASK.POSITION.gt(batch.getLast().stored().place().position());
                batch = work.present(top.and(repeating).and(later), Limits.TASKS_AT_ONCE);
            }
            return new Ticked(work.unit.action().id(), count, List.copyOf(movedOn));
        });
    }

    /** Returns the new schedules of those that moved on. */
    static List<Schedule> tick(TaskWork work, List<TaskSnapshot> tasks, boolean done, ZoneId zone) {
        Instant now = work.unit.now();
        var movedOn = new LinkedHashMap<TaskSnapshot, Schedule>();
        var ticked = new ArrayList<TaskSnapshot>();
        for (TaskSnapshot task : tasks) {
            Optional<Schedule> next = done
                    ? task.stored().get(TaskField.SCHEDULE).flatMap(schedule -> schedule.next(now, zone))
                    : Optional.empty();
            if (next.isPresent()) {
                advance(work, task, next.get());
                movedOn.put(task, next.get());
            } else {
                ticked.add(work.set(task, TaskField.COMPLETION, Completion.of(done, now)));
            }
        }
        if (done) {
            setSubtasksDone(work, ticked, true);
            // The subtasks of a repeating task start afresh with it.
            setSubtasksDone(work, List.copyOf(movedOn.keySet()), false);
        }
        return List.copyOf(movedOn.values());
    }

    private static void setSubtasksDone(TaskWork work, List<TaskSnapshot> parents, boolean done) {
        for (LockedList list : work.unit.lockedLists()) {
            work.below(parents, list.id())
                    .ifPresent(subtasks -> work.writer.inBulk().setDone(list.id(), subtasks, done));
        }
    }

    private static ActionKind kindOf(boolean done) {
        return done ? ActionKind.TICK : ActionKind.UNTICK;
    }

    private static boolean hasMovedOn(Task task, Task seen) {
        return task.repeat().isPresent() && !task.due().equals(seen.due());
    }

    /** Leaves a done copy behind. */
    private static void advance(TaskWork work, TaskSnapshot repeating, Schedule next) {
        StoredTask task = repeating.stored();
        Instant now = work.unit.now();
        var place = new Place(task.list(), task.place().parent(), work.positions.atEnd(task.list()));
        work.writer.add(
                StoredTask.blank(UUID.randomUUID(), place, now)
                        .with(TaskField.TITLE, task.get(TaskField.TITLE))
                        .with(TaskField.SCHEDULE, task.get(TaskField.SCHEDULE).map(was -> Schedule.of(was.due(), null)))
                        .with(TaskField.PRIORITY, task.get(TaskField.PRIORITY))
                        .with(TaskField.TAGS, task.get(TaskField.TAGS))
                        .with(TaskField.QUANTITY, task.get(TaskField.QUANTITY))
                        .with(TaskField.PRICE, task.get(TaskField.PRICE))
                        .with(TaskField.COMPLETION, Completion.of(true, now)),
                Optional.of(task.id()));
        work.set(repeating, TaskField.SCHEDULE, Optional.of(next));
    }
}
