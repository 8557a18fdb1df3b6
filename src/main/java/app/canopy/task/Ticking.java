package app.canopy.task;

import static app.canopy.schema.Tables.TASK;
import static java.util.Objects.requireNonNull;

import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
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
        UUID id = UUID.randomUUID();
        if (seen.size() == 1
                && PlainTicks.attempt(database, actor, seen.getFirst(), done, id)
                        .isPresent()) {
            return new Ticks(id, 1, List.of());
        }
        Map<UUID, Task> seenById =
                seen.stream().collect(Collectors.toMap(Task::id, task -> task, (first, again) -> first));
        return Editing.run(database, clock, actor, editing -> {
            List<Task> changing = editing.tasks(seenById.keySet()).stream()
                    .filter(task -> task.done() != done)
                    .filter(task -> !done || !hasMovedOn(task, requireNonNull(seenById.get(task.id()))))
                    .toList();
            List<Task> tasks = done ? editing.subtrees.topmost(changing) : changing;
            return new Ticks(id, changing.size(), tick(editing, tasks, done, zone, id));
        });
    }

    /** One statement, but for the repeating tasks, each of which has its own next date. */
    public Ticks setAllDone(UUID actor, UUID list, boolean done, ZoneId zone) {
        return Editing.run(database, clock, actor, editing -> {
            TaskList locked = editing.list(list);
            UUID id = UUID.randomUUID();
            Condition top = TASK.LIST_ID.eq(list).and(Selection.topLevel(Filter.ALL));
            Condition repeating = done ? TASK.REPEAT_RULE.isNotNull().and(TASK.DONE.eq(false)) : DSL.falseCondition();
            Condition plain = top.andNot(repeating);
            if (done) {
                editing.tasks.setDone(editing.subtrees.below(plain), true, id);
            }
            int count = editing.tasks.setDone(plain, done, id);
            var advances = new ArrayList<Advance>();
            List<Task> batch = done ? editing.reader.matching(top.and(repeating), Limits.TASKS_AT_ONCE) : List.of();
            while (!batch.isEmpty()) {
                count += batch.size();
                advances.addAll(tick(editing, batch, true, zone, id));
                Condition later =
                        TASK.POSITION.gt(editing.positions.of(batch.getLast().id()));
                batch = editing.reader.matching(top.and(repeating).and(later), Limits.TASKS_AT_ONCE);
            }
            editing.recount(locked);
            return new Ticks(id, count, List.copyOf(advances));
        });
    }

    /** Leaves alone whatever has been changed again since, and is refused if that leaves nothing. */
    public void undo(UUID actor, Ticks ticks) {
        Editing.run(database, clock, actor, editing -> {
            Condition ticked = TASK.TICK_ID.eq(ticks.id());
            var lists = new ArrayList<>(editing.listsOf(ticked));
            if (!ticks.advances().isEmpty()) {
                lists.addAll(editing.listsOf(
                        TASK.ID.in(ticks.advances().stream().map(Advance::task).toList())));
            }
            if (lists.isEmpty() && ticks.count() > 0) {
                throw Refusal.notFound("task.gone");
            }
            editing.lock(lists.stream());
            UUID turned = UUID.randomUUID();
            editing.countOut(ticked.and(Tasks.STILL_PRESENT));
            editing.tasks.turnBack(ticked.and(editing.inLockedLists()), turned);
            editing.countIn(TASK.TICK_ID.eq(turned).and(Tasks.STILL_PRESENT));
            ticks.advances().forEach(advance -> takeBack(editing, advance));
            return ticks;
        });
    }

    private static boolean hasMovedOn(Task task, Task seen) {
        return task.repeat().isPresent() && !task.due().equals(seen.due());
    }

    private static void takeBack(Editing editing, Advance advance) {
        if (editing.reader.matching(TASK.ID.eq(advance.task()).and(editing.inLockedLists()), 1).stream()
                .anyMatch(task -> task.schedule().equals(Optional.of(advance.to())))) {
            editing.tasks.setSchedule(advance.task(), Optional.of(advance.from()));
            Condition history = TASK.ID.eq(advance.history()).and(editing.inLockedLists());
            editing.countOut(editing.subtrees.from(history).and(Tasks.STILL_PRESENT));
            editing.tasks.erase(history);
        }
    }

    private static List<Advance> tick(Editing editing, List<Task> tasks, boolean done, ZoneId zone, UUID id) {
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
                editing.tasks.setDone(editing.subtrees.from(TASK.PARENT_ID.eq(task.id())), next.isEmpty(), id);
            }
        }
        return List.copyOf(advances);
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
        task.unitPrice()
                .ifPresent(price -> editing.tasks.setPrice(
                        history, Optional.of(price), task.list().currency().orElseThrow()));
        editing.count(list, task.share(true));
        editing.tasks.setSchedule(task.id(), Optional.of(next));
        return new Advance(task.id(), from, next, history);
    }
}
