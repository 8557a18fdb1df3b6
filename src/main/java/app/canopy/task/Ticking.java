package app.canopy.task;

import static app.canopy.schema.Tables.TASK;
import static java.util.Objects.requireNonNull;

import app.canopy.platform.Database;
import app.canopy.schedule.Schedule;
import java.time.Clock;
import java.time.ZoneId;
import java.util.ArrayList;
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
    /** What one action did, which {@link #undo} takes back. */
    public record Ticks(UUID id, int count, List<Advance> advances) {}

    /** A repeating task that moved on, and the done entry that it left behind. */
    public record Advance(UUID task, Schedule from, Schedule to, UUID history) {}

    private final Database database;
    private final Clock clock;

    public Ticking(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /**
     * Ticks or unticks tasks of any lists, all or none.
     *
     * @param seen the tasks as the user saw them. A repeating one whose date has changed since is left alone, so two
     *     people who complete it together advance it once.
     */
    public Ticks setDone(UUID actor, List<Task> seen, boolean done, ZoneId zone) {
        Map<UUID, Task> seenById =
                seen.stream().collect(Collectors.toMap(Task::id, task -> task, (first, again) -> first));
        return Editing.run(
                database,
                clock,
                actor,
                editing -> tick(
                        editing,
                        editing.tasks(seenById.keySet()).stream()
                                .filter(task -> task.done() != done)
                                .filter(task -> !done
                                        || task.repeat().isEmpty()
                                        || task.due()
                                                .equals(requireNonNull(seenById.get(task.id()))
                                                        .due()))
                                .toList(),
                        done,
                        zone,
                        UUID.randomUUID()));
    }

    /** One statement, but for the repeating tasks, each of which has its own next date. */
    public Ticks setAllDone(UUID actor, UUID list, boolean done, ZoneId zone) {
        return Editing.run(database, clock, actor, editing -> {
            editing.list(list);
            UUID id = UUID.randomUUID();
            Condition top = TASK.LIST_ID.eq(list).and(TASK.PARENT_ID.isNull());
            Condition repeating = done ? TASK.REPEAT_RULE.isNotNull().and(TASK.DONE.eq(false)) : DSL.falseCondition();
            Condition plain = top.andNot(repeating);
            if (done) {
                editing.tasks.setDone(Tasks.below(plain), true, id);
            }
            int count = editing.tasks.setDone(plain, done, id);
            Ticks advanced =
                    tick(editing, editing.reader.matching(top.and(repeating), Limits.TASKS_AT_ONCE), true, zone, id);
            editing.recountAll();
            return new Ticks(id, count + advanced.count(), advanced.advances());
        });
    }

    /** Leaves alone whatever has been changed again since. */
    public void undo(UUID actor, Ticks ticks) {
        Editing.run(database, clock, actor, editing -> {
            Condition ticked = TASK.TICK_ID.eq(ticks.id());
            Condition advanced =
                    TASK.ID.in(ticks.advances().stream().map(Advance::task).toList());
            editing.lock(editing.listsOf(ticked.or(advanced)).stream());
            editing.tasks.turnBack(ticked.and(editing.inLockedLists()));
            for (Advance advance : ticks.advances()) {
                if (editing.reader.matching(TASK.ID.eq(advance.task()), 1).stream()
                        .anyMatch(task -> task.schedule().equals(Optional.of(advance.to())))) {
                    editing.tasks.setSchedule(advance.task(), Optional.of(advance.from()));
                    editing.tasks.erase(TASK.ID.eq(advance.history()).and(editing.inLockedLists()));
                }
            }
            editing.recountAll();
            return ticks;
        });
    }

    private static Ticks tick(Editing editing, List<Task> tasks, boolean done, ZoneId zone, UUID id) {
        var advances = new ArrayList<Advance>();
        for (Task task : tasks) {
            Optional<Schedule> next =
                    done ? task.schedule().flatMap(schedule -> schedule.next(editing.now, zone)) : Optional.empty();
            if (next.isPresent()) {
                advances.add(advance(editing, task, next.get()));
            } else {
                editing.tasks.setDone(TASK.ID.eq(task.id()), done, id);
                editing.count(task.list().id(), task.share(done).minus(task.share(!done)));
            }
            if (done && task.subtasks().total() > 0) {
                // The subtasks of a repeating task start afresh with it.
                editing.tasks.setDone(Tasks.below(TASK.ID.eq(task.id())), next.isEmpty(), id);
            }
        }
        return new Ticks(id, tasks.size(), List.copyOf(advances));
    }

    private static Advance advance(Editing editing, Task task, Schedule next) {
        Schedule from = task.schedule().orElseThrow();
        UUID list = task.list().id();
        var entry = new Draft(
                task.title(),
                Optional.of(Schedule.of(from.due(), null)),
                task.priority(),
                task.tags(),
                task.quantity());
        UUID history = editing.tasks.add(
                list, task.parent().orElse(null), entry, true, editing.positions.atEnd(list), editing.now);
        editing.count(
                list, editing.reader.matching(TASK.ID.eq(history), 1).getFirst().share(true));
        editing.tasks.setSchedule(task.id(), Optional.of(next));
        return new Advance(task.id(), from, next, history);
    }
}
