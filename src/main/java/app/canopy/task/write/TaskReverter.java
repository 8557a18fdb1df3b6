package app.canopy.task.write;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.TASK;
import static java.util.Objects.requireNonNull;

import app.canopy.change.ChangeLog;
import app.canopy.change.Revision;
import app.canopy.list.LockedList;
import app.canopy.list.TaskList;
import app.canopy.list.UnitOfWork;
import app.canopy.list.undo.Reversal;
import app.canopy.list.undo.Reverter;
import app.canopy.platform.Message;
import app.canopy.task.store.BulkWriter;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskSnapshot;
import app.canopy.task.store.TaskSnapshots;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** Takes back what an action did to tasks. */
@Service
class TaskReverter implements Reverter {

    /** Entries that only follow from another, and do so again when that one is reverted. */
    private static final List<String> CONSEQUENCES = List.of(BulkWriter.CARRIED, BulkWriter.RESPACED);

    @Override
    public List<UUID> listsNowHolding(DSLContext sql, Revision revision) {
        return sql.selectDistinct(TaskSnapshots.unindexed(TASK.LIST_ID))
                .from(TASK)
                .where(TASK.ID.in(revision.changedTasks(CONSEQUENCES)))
                .fetch(Record1::value1);
    }

    @Override
    public void revert(Reversal reversal) {
        var work = new TaskWork(reversal.work());
        List<Revision> revisions = reversal.revisions().stream()
                .filter(revision -> work.unit.sql().fetchExists(revision.changedTasks(List.of())))
                .filter(revision -> !wentToTrashNow(work.unit, revision))
                .toList();
        if (revisions.isEmpty()) {
            return;
        }
        revisions.forEach(revision -> work.unit.editable(revision.list()));
        Set<UUID> editable = work.unit.lockedLists().stream()
                .filter(list -> list.stored()
                        .seenBy(work.unit.actor())
                        .filter(TaskList::canEdit)
                        .isPresent())
                .map(LockedList::id)
                .collect(Collectors.toSet());
        describe(reversal, work, revisions, editable);
        for (Revision revision : revisions) {
            var scope = new ReversalScope(
                    reversal,
                    work,
                    revision,
                    Stream.concat(
                                    Stream.of(revision.list()),
                                    listsNowHolding(work.unit.sql(), revision).stream()
                                            .filter(editable::contains))
                            .distinct()
                            .toList(),
                    new ChangeLog(work.unit.sql()).fields(revision));
            var inBulk = new BulkReversal(scope);
            var byField = new FieldReversal(scope);
            Set<UUID> keepingSchedule = byField.setValuesBack();
            inBulk.restore(keepingSchedule);
            inBulk.turnBack();
            inBulk.withdraw(keepingSchedule);
            // Last, so that a task is in the trash before it returns below a deleted parent.
            byField.putBack();
        }
    }

    private static boolean wentToTrashNow(UnitOfWork unit, Revision revision) {
        return unit.locked(revision.list()).stored().deletedAt().isPresent()
                && unit.log().has(unit.locked(revision.list()).next());
    }

    /** Names the tasks that the user acted on, without the subtasks that went along and the done copies of repeats. */
    private static void describe(Reversal reversal, TaskWork work, List<Revision> revisions, Set<UUID> lists) {
        DSLContext sql = work.unit.sql();
        Table<?> touched = revisions.stream()
                .map(revision -> revision.changedTasks(CONSEQUENCES))
                .reduce(Select::union)
                .orElseThrow()
                .asTable("touched");
        Select<Record1<UUID>> ids = DSL.selectDistinct(requireNonNull(touched.field(CHANGE_ENTRY.ENTITY_ID)))
                .from(touched);
        Condition acted = TASK.ID.in(ids.except(DSL.select(TASK.ID)
                .from(TASK)
                .where(TASK.PARENT_ID.in(DSL.select(requireNonNull(touched.field(CHANGE_ENTRY.ENTITY_ID)))
                        .from(touched)))));
        int count = sql.fetchCount(TASK, acted);
        List<TaskSnapshot> first =
                work.matching(acted.and(TaskSnapshots.unindexed(TASK.LIST_ID).in(lists)), 2);
        boolean oneTitle = !first.isEmpty()
                && (count == 1
                        || (count == 2
                                && first.size() == 2
                                && titleOf(first.getFirst()).equals(titleOf(first.getLast()))));
        reversal.about(oneTitle ? Message.quoted(titleOf(first.getFirst())) : Message.of("tasks.count", count));
    }

    private static String titleOf(TaskSnapshot task) {
        return task.stored().get(TaskField.TITLE);
    }
}
