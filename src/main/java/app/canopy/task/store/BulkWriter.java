package app.canopy.task.store;

import static app.canopy.schema.Tables.TASK;
import static java.util.Objects.requireNonNull;

import app.canopy.change.Entry;
import app.canopy.change.Revision;
import app.canopy.list.LockedList;
import app.canopy.list.Tally;
import app.canopy.list.UnitOfWork;
import java.util.Map;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record3;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jooq.impl.SQLDataType;

/**
 * Writes any number of a list's tasks in a fixed number of statements. The database notes them in the log, with the
 * texts that {@link TaskField} would give, and works out their tally before and after. Each method returns how many
 * tasks changed. The caller has checked the actor's rights.
 */
public final class BulkWriter {

    /** Logged for a subtask that goes along to another list. Undo moves its parent, and it goes along again. */
    public static final String CARRIED = "carried";

    /** Logged for a task that gets another position to make room, and keeps its rank. */
    public static final String RESPACED = "respaced";

    private static final Field<String> NONE = DSL.castNull(SQLDataType.VARCHAR);

    private final UnitOfWork work;
    private final DSLContext sql;

    BulkWriter(UnitOfWork work) {
        this.work = work;
        sql = work.sql();
    }

    public int setDone(UUID list, Condition which, boolean done) {
        return done ? complete(list, which, DSL.val(work.now().toEpochMilli())) : reopen(list, which);
    }

    /** Gives each task the time of completion that it had before an earlier revision. */
    public int completeAsBefore(UUID list, Condition which, Revision revision) {
        Field<String> before = revision.valueBefore(TASK.ID, TaskField.COMPLETION.name());
        return complete(list, which, DSL.nullif(before, DSL.inline("")).cast(Long.class));
    }

    /** The Trash offers them only if they are {@code listed}. */
    public int delete(UUID list, Condition which, boolean listed) {
        return update(
                list,
                which.and(TaskSnapshots.STILL_PRESENT),
                TaskField.DELETION.name(),
                NONE,
                DSL.val(TaskField.millis(work.now())),
                Map.of(
                        TASK.DELETED_AT,
                        work.now(),
                        TASK.DELETION_ID,
                        DSL.val(listed ? work.action().id() : null, TASK.DELETION_ID)));
    }

    public int restore(UUID list, Condition which) {
        return update(
                list,
                which.and(TaskSnapshots.unindexed(TASK.DELETED_AT).isNotNull()),
                TaskField.DELETION.name(),
                asText(TASK.DELETED_AT),
                NONE,
                Map.of(
                        TASK.DELETED_AT,
                        DSL.val(null, TASK.DELETED_AT),
                        TASK.DELETION_ID,
                        DSL.val(null, TASK.DELETION_ID)));
    }

    /** For an account that is being deleted, of which the log keeps no trace. */
    public int unassign(UUID list, UUID account) {
        return update(
                list,
                TASK.ASSIGNEE_ID.eq(account),
                TaskField.ASSIGNEE.name(),
                NONE,
                NONE,
                Map.of(
                        TASK.ASSIGNEE_ID,
                        DSL.val(null, TASK.ASSIGNEE_ID),
                        TASK.ASSIGNED_AT,
                        DSL.val(null, TASK.ASSIGNED_AT)));
    }

    /** Erases tasks with their subtasks. Each leaves a tombstone, and its values leave the log of every list. */
    public int erase(UUID id, Condition which) {
        LockedList list = work.locked(id);
        int count = note(list, new Subtrees(sql).from(which), Entry.ERASED, NONE, NONE);
        Condition erased = noted(list, Entry.ERASED);
        Tallies.add(list, Tally.NONE.minus(Tallies.of(sql, erased, list)));
        work.log().eraseValues(list.next().changed(Entry.ERASED, DSL.noCondition()));
        sql.deleteFrom(TASK).where(erased).execute();
        return count;
    }

    /** Puts all tasks of a staged list at the end of a list, which may be that list itself. */
    public int publish(UUID staged, UUID into, long lastPosition) {
        LockedList list = work.locked(into);
        Condition all = TASK.LIST_ID.eq(staged);
        // In the order of the log's indexes, which then grow at their ends.
        int count = work.log()
                .noteAll(
                        list.next(),
                        Entry.CREATED,
                        DSL.select(TASK.ID, NONE.as("was"), NONE.as("is"))
                                .from(TASK)
                                .where(all)
                                .orderBy(TASK.ID));
        if (!staged.equals(into)) {
            sql.update(TASK)
                    .set(TASK.LIST_ID, into)
                    .set(TASK.POSITION, TASK.POSITION.plus(list.lastPosition()))
                    .where(all)
                    .execute();
        }
        Tallies.add(
                list,
                Tallies.of(
                        sql,
                        staged.equals(into) ? all : TASK.LIST_ID.eq(into).and(TASK.POSITION.gt(list.lastPosition())),
                        list));
        list.extendTo(list.lastPosition() + lastPosition);
        return count;
    }

    /** Subtasks keep their positions, which only order them among their siblings. */
    void carry(Condition subtasks, UUID from, UUID to) {
        LockedList source = work.locked(from);
        LockedList target = work.locked(to);
        Field<String> before = DSL.val(from.toString());
        Field<String> after = DSL.val(to.toString());
        if (note(source, subtasks, CARRIED, before, after) == 0) {
            return;
        }
        work.log().noteAll(target.next(), CARRIED, changes(source, subtasks, before, after));
        Tallies.add(source, Tally.NONE.minus(Tallies.of(sql, subtasks, source)));
        sql.update(TASK)
                .set(TASK.LIST_ID, to)
                .set(TASK.UPDATED_AT, work.now())
                .where(subtasks)
                .execute();
        Tallies.add(target, Tallies.of(sql, subtasks, target));
        target.extendTo(sql.select(DSL.max(TASK.POSITION))
                .from(TASK)
                .where(subtasks)
                .fetchSingle()
                .value1());
    }

    /** Gives the tasks that match, in their order, positions a step apart that begin one step past {@code after}. */
    void respace(UUID id, Condition which, long after, long step) {
        Field<Long> rank =
                DSL.rowNumber().over().orderBy(TASK.POSITION, TASK.ID).coerce(Long.class);
        Table<?> spread = DSL.select(
                        TASK.ID, TASK.POSITION, rank.times(step).plus(after).as("place"))
                .from(TASK)
                .where(which)
                .asTable("spread");
        Field<UUID> task = requireNonNull(spread.field(TASK.ID));
        Field<Long> place = requireNonNull(spread.field("place", Long.class));
        work.log()
                .noteAll(
                        work.locked(id).next(),
                        RESPACED,
                        DSL.select(
                                        task,
                                        asText(requireNonNull(spread.field(TASK.POSITION)))
                                                .as("was"),
                                        asText(place).as("is"))
                                .from(spread));
        sql.update(TASK)
                .set(TASK.POSITION, place)
                .from(spread)
                .where(TASK.ID.eq(task))
                .execute();
    }

    private int complete(UUID list, Condition which, Field<Long> at) {
        return update(
                list,
                DSL.and(which, TaskSnapshots.STILL_PRESENT, TASK.DONE.eq(false)),
                TaskField.COMPLETION.name(),
                NONE,
                DSL.coalesce(asText(at), DSL.inline("")),
                Map.of(TASK.DONE, true, TASK.COMPLETED_AT, at.coerce(TASK.COMPLETED_AT)));
    }

    private int reopen(UUID list, Condition which) {
        return update(
                list,
                DSL.and(which, TaskSnapshots.STILL_PRESENT, TASK.DONE.eq(true)),
                TaskField.COMPLETION.name(),
                DSL.coalesce(asText(TASK.COMPLETED_AT), DSL.inline("")),
                NONE,
                Map.of(TASK.DONE, false, TASK.COMPLETED_AT, DSL.val(null, TASK.COMPLETED_AT)));
    }

    /** Tasks that an earlier step of the action has noted count the same before and after, and so cancel out. */
    private int update(
            UUID id,
            Condition which,
            String field,
            Field<String> before,
            Field<String> after,
            Map<Field<?>, ?> columns) {
        LockedList list = work.locked(id);
        int count = note(list, which, field, before, after);
        if (count > 0) {
            Tally was = Tallies.of(sql, noted(list, field), list);
            sql.update(TASK)
                    .set(columns)
                    .set(TASK.UPDATED_AT, work.now())
                    .where(which, isIn(list))
                    .execute();
            Tallies.add(list, Tallies.of(sql, noted(list, field), list).minus(was));
        }
        return count;
    }

    private int note(LockedList list, Condition which, String field, Field<String> before, Field<String> after) {
        return work.log().noteAll(list.next(), field, changes(list, which, before, after));
    }

    private static Select<Record3<UUID, String, String>> changes(
            LockedList list, Condition which, Field<String> before, Field<String> after) {
        return DSL.select(TASK.ID, before.as("was"), after.as("is")).from(TASK).where(which, isIn(list));
    }

    private static Condition noted(LockedList list, String field) {
        return TASK.ID.in(list.next().changed(field, DSL.noCondition()));
    }

    private static Condition isIn(LockedList list) {
        return TaskSnapshots.unindexed(TASK.LIST_ID).eq(list.id());
    }

    private static Field<String> asText(Field<?> number) {
        return number.cast(SQLDataType.VARCHAR);
    }
}
