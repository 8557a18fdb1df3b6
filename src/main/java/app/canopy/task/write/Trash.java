package app.canopy.task.write;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.TASK;

import app.canopy.change.ActionKind;
import app.canopy.change.Applied;
import app.canopy.change.LaterChanges;
import app.canopy.list.ListService;
import app.canopy.list.LockedList;
import app.canopy.platform.Refusal;
import app.canopy.task.Filter;
import app.canopy.task.store.BulkWriter;
import app.canopy.task.store.Place;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskSnapshot;
import app.canopy.task.store.TaskSnapshots;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** Deleting tasks, with their subtasks, and bringing them back. */
@Service
public class Trash {

    private final TaskCommands commands;

    Trash(TaskCommands commands) {
        this.commands = commands;
    }

    public Applied delete(UUID actor, List<UUID> ids) {
        return commands.run(actor, ActionKind.DELETE, work -> delete(work, work.lockTasks(ids)));
    }

    /** Deletes the tasks of a list that a filter shows, in a fixed number of statements. */
    public Applied clear(UUID actor, UUID list, Filter filter) {
        return commands.run(actor, ActionKind.DELETE, work -> {
            work.unit.editable(list);
            return work.applied(deleteAll(work, list, TASK.LIST_ID.eq(list).and(TaskSnapshots.topLevel(filter)), true));
        });
    }

    /** Brings back one task, and the subtasks that were deleted with it; at the top level if its parent is deleted. */
    public Applied restore(UUID actor, UUID task) {
        return commands.run(actor, ActionKind.RESTORE, work -> {
            Condition root =
                    TASK.ID.eq(task).and(TASK.DELETED_AT.gt(work.unit.now().minus(ListService.TRASH_TIME)));
            List<UUID> lists = work.listsWith(root);
            lists.forEach(work.unit::editable);
            UUID group = work.matching(root, 1).stream()
                    .findFirst()
                    .flatMap(found -> found.stored().get(TaskField.DELETION))
                    .flatMap(TaskField.Deletion::group)
                    .orElseThrow(() -> Refusal.notFound("trash.gone"));
            restoreAll(
                    work,
                    lists.getFirst(),
                    work.subtrees
                            .from(TASK.ID.eq(task))
                            .and(TaskSnapshots.unindexed(TASK.DELETION_ID).eq(group)));
            return work.applied(1);
        });
    }

    static Applied delete(TaskWork work, List<TaskSnapshot> tasks) {
        List<TaskSnapshot> roots = work.subtrees.topmost(tasks);
        var deletion = new TaskField.Deletion(
                work.unit.now(), Optional.of(work.unit.action().id()));
        roots.forEach(task -> work.set(task, TaskField.DELETION, Optional.of(deletion)));
        for (LockedList list : work.unit.lockedLists()) {
            work.below(roots, list.id())
                    .ifPresent(subtasks -> work.writer.inBulk().delete(list.id(), subtasks, true));
        }
        return work.applied(roots.size());
    }

    /** Returns how many matched; their subtasks go with them. */
    private static int deleteAll(TaskWork work, UUID list, Condition which, boolean listed) {
        int count = work.writer.inBulk().delete(list, which, listed);
        if (count > 0) {
            work.writer
                    .inBulk()
                    .delete(
                            list,
                            work.subtrees.below(justChanged(work, list, CHANGE_ENTRY.NEW_VALUE.isNotNull())),
                            listed);
        }
        return count;
    }

    /** The same, but it leaves a task if that, or one of its subtasks, has one of the later changes. */
    static void deleteUntouched(TaskWork work, UUID list, Condition which, LaterChanges later, boolean listed) {
        Condition workedOn = TASK.ID
                .in(later.entities(CHANGE_ENTRY.FIELD.ne(BulkWriter.RESPACED)))
                .and(TaskSnapshots.STILL_PRESENT);
        deleteAll(
                work,
                list,
                TASK.ID.in(DSL.select(TASK.ID).from(TASK).where(which).except(work.subtrees.upFrom(workedOn))),
                listed);
    }

    /** A task whose parent stays deleted comes back at the top level. */
    static void restoreAll(TaskWork work, UUID list, Condition which) {
        if (work.writer.inBulk().restore(list, which) == 0) {
            return;
        }
        var parent = TASK.as("parent");
        Condition orphans = justChanged(work, list, CHANGE_ENTRY.NEW_VALUE.isNull())
                .andExists(DSL.selectOne()
                        .from(parent)
                        .where(
                                parent.ID.eq(TASK.PARENT_ID),
                                TaskSnapshots.unindexed(parent.DELETED_AT).isNotNull()));
        for (UUID id : work.unit.sql().select(TASK.ID).from(TASK).where(orphans).fetch(TASK.ID)) {
            // Read only now, since finding a place for one may give the next another position.
            TaskSnapshot orphan = work.present(TASK.ID.eq(id), 1).getFirst();
            work.set(
                    orphan,
                    TaskField.PLACE,
                    work.positions.near(
                            id,
                            new Place(
                                    list,
                                    Optional.empty(),
                                    orphan.stored().place().position())));
        }
    }

    private static Condition justChanged(TaskWork work, UUID list, Condition how) {
        return TASK.ID.in(work.unit.locked(list).next().changed(TaskField.DELETION.name(), how));
    }
}
