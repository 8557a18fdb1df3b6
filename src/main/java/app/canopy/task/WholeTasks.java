package app.canopy.task;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.account.ActiveAccount;
import app.canopy.account.Rights;
import app.canopy.list.Lists;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import java.time.Clock;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** Reads and writes tasks with all of their fields at once, as a program does. Each write is all or nothing. */
@Service
public class WholeTasks {
    /** What a task is to become. Its parent and whether it is done are applied after the edits, if they differ. */
    public record Revision(List<Edit> edits, Optional<UUID> parent, boolean done) {}

    /** A place in a list's order. It stays valid after the task has gone. */
    public record Mark(long position, UUID task) {}

    public record Page(List<TaskDetails> tasks, Optional<Mark> next) {}

    private final Database database;
    private final Clock clock;
    private final TaskService tasks;
    private final Ticking ticking;
    private final Trash trash;

    WholeTasks(Database database, Clock clock, TaskService tasks, Ticking ticking, Trash trash) {
        this.database = database;
        this.clock = clock;
        this.tasks = tasks;
        this.ticking = ticking;
        this.trash = trash;
    }

    /** Open and done tasks of every level, each level in its own order. Parents' titles are left out. */
    public Page page(UUID actor, UUID list, Optional<Mark> after, int size) {
        DSLContext sql = database.sql();
        if (!sql.fetchExists(
                TASK_LIST.join(LIST_MEMBER).on(LIST_MEMBER.LIST_ID.eq(TASK_LIST.ID)),
                Lists.readableBy(actor),
                TASK_LIST.ID.eq(list))) {
            throw Refusal.notFound("list.gone");
        }
        int limit = Math.clamp(size, 1, Limits.TASKS_AT_ONCE);
        var reader = new TaskReader(sql, actor);
        List<Record> rows = reader.selectTasks(List.of(TASK.NOTES, TASK.POSITION))
                .and(TASK.LIST_ID.eq(list))
                .and(TaskReader.PRESENT)
                .and(after.map(WholeTasks::laterThan).orElse(DSL.noCondition()))
                .orderBy(TASK.POSITION, TASK.ID)
                .limit(limit + 1)
                .fetch();
        List<Task> found = reader.toTasks(rows.subList(0, Math.min(limit, rows.size())));
        return new Page(
                IntStream.range(0, found.size())
                        .mapToObj(index -> new TaskDetails(
                                found.get(index), rows.get(index).get(TASK.NOTES), Optional.empty()))
                        .toList(),
                rows.size() > limit
                        ? Optional.of(new Mark(
                                rows.get(limit - 1).get(TASK.POSITION),
                                found.getLast().id()))
                        : Optional.empty());
    }

    /** For an assignment, which then checks that they are on the list. */
    public Optional<UUID> memberNamed(UUID actor, String username) {
        Rights.requireUser(database.sql(), actor);
        return ActiveAccount.invitedOrActive(database.sql(), username);
    }

    /** Adds a task as {@link TaskService} does, then revises it with what a draft cannot hold. */
    public TaskDetails add(
            UUID actor,
            UUID list,
            Optional<UUID> parent,
            Function<TaskList, Draft> draft,
            Function<TaskDetails, Revision> rest,
            ZoneId zone) {
        return database.allOrNothing(() -> {
            List<Draft> drafts = Editing.run(database, clock, actor, editing -> {
                TaskList into = editing.list(list);
                parent.ifPresent(id -> requireParent(editing, list, id));
                return List.of(draft.apply(into));
            });
            List<Task> added = parent.isPresent()
                    ? tasks.addSubtasks(actor, parent.get(), drafts)
                    : tasks.add(actor, list, drafts);
            return change(actor, added.getFirst().id(), rest, zone);
        });
    }

    /** {@code plan} sees the task under its list's lock, so nothing can come between its checks and the change. */
    public TaskDetails change(UUID actor, UUID id, Function<TaskDetails, Revision> plan, ZoneId zone) {
        return database.allOrNothing(() -> {
            TaskDetails before = locked(actor, id);
            Revision revision = plan.apply(before);
            TaskDetails current = before;
            for (Edit edit : revision.edits()) {
                current = tasks.edit(actor, id, edit);
            }
            boolean moves = !revision.parent().equals(before.task().parent());
            boolean ticks = revision.done() != before.task().done();
            if (moves) {
                Editing.run(database, clock, actor, editing -> putBelow(editing, editing.task(id), revision.parent()));
            }
            if (ticks) {
                ticking.setDone(actor, List.of(current.task()), revision.done(), zone);
            }
            return moves || ticks ? locked(actor, id) : current;
        });
    }

    /** Moves a task to the trash, unless {@code check}, which runs under the list's lock, throws. */
    public Trash.Deletion delete(UUID actor, UUID id, Consumer<TaskDetails> check) {
        return database.allOrNothing(() -> {
            check.accept(locked(actor, id));
            return trash.delete(actor, List.of(id));
        });
    }

    private TaskDetails locked(UUID actor, UUID id) {
        return Editing.run(
                database,
                clock,
                actor,
                editing ->
                        editing.reader.details(editing.task(id).id()).orElseThrow(() -> Refusal.notFound("task.gone")));
    }

    private static Condition laterThan(Mark mark) {
        return TASK.POSITION
                .ge(mark.position())
                .and(TASK.POSITION.gt(mark.position()).or(TASK.ID.gt(mark.task())));
    }

    private static long putBelow(Editing editing, Task task, Optional<UUID> parent) {
        UUID list = task.list().id();
        parent.ifPresent(id -> {
            requireParent(editing, list, id);
            List<UUID> above = editing.subtrees.ancestors(id);
            if (id.equals(task.id()) || above.contains(task.id())) {
                throw Refusal.invalid("parent.circular");
            }
            if (above.size() + editing.subtrees.levelsBelow(task.id()) >= Limits.SUBTASK_DEPTH) {
                throw Refusal.invalid("subtasks.tooDeep", Limits.SUBTASK_DEPTH);
            }
        });
        long position = editing.positions.atEnd(list);
        editing.countOut(TASK.ID.eq(task.id()));
        editing.tasks.update(task.id(), row -> {
            row.setParentId(parent.orElse(null));
            row.setPosition(position);
        });
        editing.countIn(TASK.ID.eq(task.id()));
        return position;
    }

    private static void requireParent(Editing editing, UUID list, UUID parent) {
        if (editing.reader.matching(TASK.ID.eq(parent), 1).stream()
                .noneMatch(found -> found.list().id().equals(list))) {
            throw Refusal.invalid("parent.notInList");
        }
    }
}
