package app.canopy.task;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.list.ListService;
import app.canopy.platform.Database;
import app.canopy.platform.Refusal;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.springframework.stereotype.Service;

/** Deleting tasks, with their subtasks, and bringing them back. */
@Service
public class Trash {
    /** The tasks that one action deleted; {@code count} leaves out subtasks that went with their parent. */
    public record Deletion(UUID id, int count) {}

    private final Database database;
    private final Clock clock;

    public Trash(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    public Deletion delete(UUID actor, List<UUID> ids) {
        return Editing.run(
                database,
                clock,
                actor,
                editing -> delete(
                        editing,
                        TASK.ID.in(editing.tasks(ids).stream().map(Task::id).toList())));
    }

    /** Deletes the tasks of a list that a filter shows, in a fixed number of statements. */
    public Deletion clear(UUID actor, UUID list, Filter filter) {
        return Editing.run(database, clock, actor, editing -> {
            editing.list(list);
            return delete(
                    editing, TASK.LIST_ID.eq(list).and(TASK.PARENT_ID.isNull()).and(Selection.matching(filter)));
        });
    }

    /** Puts the tasks back where they were. */
    public void undo(UUID actor, Deletion deletion) {
        restore(actor, TASK.DELETION_ID.eq(deletion.id()), TASK.DELETION_ID.eq(deletion.id()));
    }

    /** Brings back one task, and the subtasks that were deleted with it. */
    public void restore(UUID actor, UUID task) {
        Condition root = TASK.ID.eq(task);
        UUID deletion =
                database.sql().select(TASK.DELETION_ID).from(TASK).where(root).fetchOne(TASK.DELETION_ID);
        restore(actor, root, root.or(Tasks.below(root)).and(TASK.DELETION_ID.eq(deletion)));
    }

    /** Erases what has been deleted for longer than it can be restored. */
    void purge() {
        Instant limit = clock.instant().minus(ListService.TRASH_TIME);
        database.write(transaction -> {
            transaction.sql().deleteFrom(TASK).where(TASK.DELETED_AT.le(limit)).execute();
            transaction
                    .sql()
                    .deleteFrom(TASK_LIST)
                    .where(TASK_LIST.DELETED_AT.le(limit))
                    .execute();
        });
    }

    private static Deletion delete(Editing editing, Condition roots) {
        UUID id = UUID.randomUUID();
        int count = editing.tasks.delete(roots, id, editing.now);
        editing.tasks.delete(Tasks.below(TASK.DELETION_ID.eq(id)), id, editing.now);
        editing.recountAll();
        return new Deletion(id, count);
    }

    private void restore(UUID actor, Condition roots, Condition all) {
        Editing.run(database, clock, actor, editing -> {
            List<UUID> lists =
                    editing.listsOf(roots.and(TASK.DELETED_AT.gt(editing.now.minus(ListService.TRASH_TIME))));
            if (lists.isEmpty()) {
                throw Refusal.notFound("trash.gone");
            }
            editing.lock(lists.stream());
            lists.forEach(list -> editing.tasks.restore(all, list));
            editing.recountAll();
            return lists;
        });
    }
}
