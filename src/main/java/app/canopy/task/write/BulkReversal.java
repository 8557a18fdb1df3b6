package app.canopy.task.write;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.TASK;

import app.canopy.change.Entry;
import app.canopy.change.LaterChanges;
import app.canopy.change.Revision;
import app.canopy.list.undo.Reversal;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskSnapshots;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;

/**
 * Reverts the changes that may concern any number of tasks: ticks, deletions and additions. The done copy of a repeating
 * task comes and goes only together with its date, so not for the tasks that are {@code keepingSchedule}.
 */
final class BulkReversal {

    private static final String DONE = TaskField.COMPLETION.name();
    private static final String DELETED = TaskField.DELETION.name();
    private static final Condition WAS_NONE = CHANGE_ENTRY.OLD_VALUE.isNull().and(CHANGE_ENTRY.NEW_VALUE.isNotNull());
    private static final Condition BECAME_NONE =
            CHANGE_ENTRY.OLD_VALUE.isNotNull().and(CHANGE_ENTRY.NEW_VALUE.isNull());

    private final Reversal reversal;
    private final TaskWork work;
    private final Revision revision;
    private final List<UUID> lists;
    private final LaterChanges later;
    private final Set<String> fields;

    BulkReversal(ReversalScope scope) {
        reversal = scope.reversal();
        work = scope.work();
        revision = scope.revision();
        lists = scope.lists();
        fields = scope.fields();
        later = reversal.laterIn(lists);
    }

    /** Brings back what the action deleted. */
    void restore(Set<UUID> keepingSchedule) {
        if (fields.contains(DELETED)) {
            lists.forEach(list -> Trash.restoreAll(
                    work, list, untouchedSince(DELETED, WAS_NONE).andNot(isCopyOf(keepingSchedule))));
            report(changed(DELETED, WAS_NONE).andNot(TaskSnapshots.STILL_PRESENT));
        }
    }

    /** Reopens what the action completed, and the other way round. */
    void turnBack() {
        if (fields.contains(DONE)) {
            for (UUID list : lists) {
                work.writer.inBulk().setDone(list, untouchedSince(DONE, WAS_NONE), false);
                work.writer.inBulk().completeAsBefore(list, untouchedSince(DONE, BECAME_NONE), revision);
            }
            report(changed(DONE, WAS_NONE).and(TASK.DONE.eq(true)));
            report(changed(DONE, BECAME_NONE).and(TASK.DONE.eq(false)));
        }
    }

    /** Moves to the trash what the action added or restored, unless it or a subtask has been worked on since. */
    void withdraw(Set<UUID> keepingSchedule) {
        for (String field : List.of(DELETED, Entry.CREATED)) {
            if (fields.contains(field)) {
                Condition which = changed(field, field.equals(DELETED) ? BECAME_NONE : DSL.noCondition());
                if (fields.contains(TaskField.SCHEDULE.name())) {
                    Condition copies = isCopy(CHANGE_ENTRY.NEW_VALUE.isNotNull());
                    withdraw(which.and(copies).andNot(isCopyOf(keepingSchedule)), false);
                    withdraw(which.andNot(copies), true);
                } else {
                    withdraw(which, true);
                }
            }
        }
    }

    private static Condition isCopyOf(Set<UUID> tasks) {
        return tasks.isEmpty()
                ? DSL.falseCondition()
                : isCopy(CHANGE_ENTRY.NEW_VALUE.in(
                        tasks.stream().map(UUID::toString).toList()));
    }

    /** The entry of a copy's creation names the task that it was made from. */
    private static Condition isCopy(Condition of) {
        return DSL.exists(DSL.selectOne()
                .from(CHANGE_ENTRY)
                .where(CHANGE_ENTRY.ENTITY_ID.eq(TASK.ID), CHANGE_ENTRY.FIELD.eq(Entry.CREATED), of));
    }

    private void withdraw(Condition which, boolean listed) {
        lists.forEach(list -> Trash.deleteUntouched(work, list, which, later, listed));
        report(which.and(TaskSnapshots.STILL_PRESENT));
    }

    private Condition changed(String field, Condition how) {
        return TASK.ID.in(revision.changed(field, how));
    }

    private Condition untouchedSince(String field, Condition how) {
        return TASK.ID.in(revision.changed(field, how).except(later.entities(CHANGE_ENTRY.FIELD.eq(field))));
    }

    private void report(Condition left) {
        work.unit
                .sql()
                .select(TASK.ID, DSL.when(TASK.LIST_ID.in(lists), DSL.left(TASK.TITLE, Reversal.NAME_LENGTH)))
                .from(TASK)
                .where(left)
                .orderBy(TASK.POSITION)
                .forEach(task -> reversal.leave(task.value1(), Optional.ofNullable(task.value2())));
    }
}
