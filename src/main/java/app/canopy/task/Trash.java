package app.canopy.task;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.list.ListService;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** Deleting tasks, with their subtasks, and bringing them back. */
@Service
public class Trash {
    /** The tasks that one action deleted; {@code count} leaves out subtasks that went with their parent. */
    public record Deletion(UUID id, int count) {}

    private static final int PURGED_AT_ONCE = 1_000;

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
                        TASK.ID.in(editing.subtrees.topmost(editing.tasks(ids)).stream()
                                .map(Task::id)
                                .toList())));
    }

    /** Deletes the tasks of a list that a filter shows, in a fixed number of statements. */
    public Deletion clear(UUID actor, UUID list, Filter filter) {
        return Editing.run(database, clock, actor, editing -> {
            editing.list(list);
            return delete(editing, TASK.LIST_ID.eq(list).and(Selection.topLevel(filter)));
        });
    }

    /** Puts the tasks back where they were, but a subtask whose parent has been deleted since at the top level. */
    public void undo(UUID actor, Deletion deletion) {
        Editing.run(database, clock, actor, editing -> {
            Condition deleted = TASK.DELETION_ID.eq(deletion.id());
            lock(editing, deleted);
            var parent = TASK.as("parent");
            editing.tasks.raiseToTopLevel(deleted.and(editing.inLockedLists())
                    .andExists(DSL.selectOne()
                            .from(parent)
                            .where(
                                    parent.ID.eq(TASK.PARENT_ID),
                                    Tasks.unindexed(parent.DELETION_ID).ne(deletion.id()))));
            return restore(editing, deleted);
        });
    }

    /** Brings back one task, and the subtasks that were deleted with it; at the top level if its parent is deleted. */
    public void restore(UUID actor, UUID task) {
        Editing.run(database, clock, actor, editing -> {
            Condition root = TASK.ID.eq(task);
            lock(editing, root);
            UUID deletion = editing.transaction
                    .sql()
                    .select(TASK.DELETION_ID)
                    .from(TASK)
                    .where(root)
                    .fetchOne(TASK.DELETION_ID);
            var parent = TASK.as("parent");
            editing.tasks.raiseToTopLevel(root.andExists(DSL.selectOne()
                    .from(parent)
                    .where(
                            parent.ID.eq(TASK.PARENT_ID),
                            Tasks.unindexed(parent.DELETED_AT).isNotNull())));
            return restore(
                    editing,
                    editing.subtrees
                            .from(root)
                            .and(Tasks.unindexed(TASK.DELETION_ID).eq(deletion)));
        });
    }

    /** Erases what has been deleted for longer than it can be restored. */
    void purge() {
        Instant limit = clock.instant().minus(ListService.TRASH_TIME);
        erase(TASK.DELETED_AT.le(limit));
        for (UUID list : database.sql()
                .select(TASK_LIST.ID)
                .from(TASK_LIST)
                .where(TASK_LIST.DELETED_AT.le(limit))
                .fetch(TASK_LIST.ID)) {
            erase(TASK.LIST_ID.eq(list));
            database.write(transaction -> transaction
                    .sql()
                    .deleteFrom(TASK_LIST)
                    .where(TASK_LIST.ID.eq(list))
                    .execute());
        }
    }

    /** A few at a time, since on SQLite every other writer waits for each transaction. */
    private void erase(Condition which) {
        List<UUID> ids;
        do {
            ids = database.sql()
                    .select(TASK.ID)
                    .from(TASK)
                    .where(which)
                    .limit(PURGED_AT_ONCE)
                    .fetch(TASK.ID);
            Condition batch = TASK.ID.in(ids);
            if (!ids.isEmpty()) {
                database.write(transaction -> new Tasks(transaction.sql()).erase(batch));
            }
        } while (ids.size() == PURGED_AT_ONCE);
    }

    private static Deletion delete(Editing editing, Condition roots) {
        UUID id = UUID.randomUUID();
        Condition deleted = TASK.DELETION_ID.eq(id);
        int count = editing.tasks.delete(roots, id, editing.now);
        editing.tasks.delete(editing.subtrees.below(deleted), id, editing.now);
        editing.countOut(deleted);
        return new Deletion(id, count);
    }

    private static void lock(Editing editing, Condition deleted) {
        List<UUID> lists = editing.listsOf(deleted.and(TASK.DELETED_AT.gt(editing.now.minus(ListService.TRASH_TIME))));
        if (lists.isEmpty()) {
            throw Refusal.notFound("trash.gone");
        }
        editing.lock(lists.stream());
    }

    private static int restore(Editing editing, Condition deleted) {
        editing.countIn(deleted);
        int count = editing.tasks.restore(deleted.and(editing.inLockedLists()));
        if (count == 0) {
            throw Refusal.notFound("trash.gone");
        }
        return count;
    }
}
