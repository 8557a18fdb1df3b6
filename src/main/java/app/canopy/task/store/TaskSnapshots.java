package app.canopy.task.store;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.schema.tables.Account;
import app.canopy.task.Filter;
import app.canopy.task.Task;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;

/** Reads tasks whoever asks, each in one row. {@link TaskReader} adds the check of rights. */
public final class TaskSnapshots {

    public static final Condition PRESENT = TASK.DELETED_AT.isNull();

    /** {@link #PRESENT} for tasks that are found some other way. */
    public static final Condition STILL_PRESENT = unindexed(TASK.DELETED_AT).isNull();

    // SQLite plans each subquery anew for every statement, so each of these two brings two values, as lines of a text.
    private static final Field<String> SUBTASKS = subtaskCounts().as("subtasks");
    private static final Field<String> ASSIGNEE = ofAssignee(
                    person -> lines(person.USERNAME, DSL.coalesce(person.DISPLAY_NAME, person.USERNAME)))
            .as("assignee");

    /** What {@link #of} reads. */
    public static final List<Field<?>> COLUMNS = columns(TASK.NOTES);

    /** For a page, which only shows whether there are notes. A snapshot made from these is good for a {@link Task}. */
    public static final List<Field<?>> COLUMNS_OF_A_ROW =
            columns(DSL.substring(TASK.NOTES, DSL.inline(1), DSL.inline(1)));

    private final DSLContext sql;

    public TaskSnapshots(DSLContext sql) {
        this.sql = sql;
    }

    /**
     * The same value, for a test that must only filter. SQLite has no statistics and PostgreSQL's lag behind a large
     * change, so either may take the column's index for a short cut when it holds a whole list.
     */
    public static <T> Field<T> unindexed(Field<T> column) {
        return DSL.coalesce(column, column);
    }

    public static Condition topLevel(Filter filter) {
        Condition top = PRESENT.and(TASK.PARENT_ID.isNull());
        return filter == Filter.ALL ? top : top.and(TASK.DONE.eq(DSL.inline(filter == Filter.COMPLETED)));
    }

    public static TaskSnapshot of(Record row) {
        String[] subtasks = row.get(SUBTASKS).split("\n", 2);
        return new TaskSnapshot(
                StoredTask.read(row),
                new Task.Progress(Integer.parseInt(subtasks[0]), Integer.parseInt(subtasks[1])),
                Optional.ofNullable(row.get(ASSIGNEE))
                        .map(names -> names.split("\n", 2))
                        .map(names -> new Task.Assignee(row.get(TASK.ASSIGNEE_ID), names[0], names[1])));
    }

    /** Deleted or not, by position. */
    public List<TaskSnapshot> matching(Condition which, int limit) {
        return sql.select(COLUMNS)
                .from(TASK)
                .where(which)
                .orderBy(TASK.POSITION)
                .limit(limit)
                .fetch(TaskSnapshots::of);
    }

    /** Null while the assignee is not on the list. */
    public static Field<String> assigneeName() {
        return ofAssignee(person -> person.USERNAME);
    }

    private static Field<String> ofAssignee(Function<Account, Field<String>> value) {
        var person = ACCOUNT.as("person");
        var seat = LIST_MEMBER.as("seat");
        return DSL.field(DSL.select(value.apply(person))
                .from(person)
                .join(seat)
                .on(seat.ACCOUNT_ID.eq(person.ID))
                .where(person.ID.eq(TASK.ASSIGNEE_ID), seat.LIST_ID.eq(TASK.LIST_ID)));
    }

    private static List<Field<?>> columns(Field<String> notes) {
        var tag = TASK_TAG.as("own_tag");
        Field<String> tags =
                DSL.field(DSL.select(DSL.groupConcat(tag.TAG)).from(tag).where(tag.TASK_ID.eq(TASK.ID)));
        List<Field<?>> own = List.of(
                TASK.ID,
                TASK.LIST_ID,
                TASK.PARENT_ID,
                TASK.POSITION,
                TASK.TITLE,
                TASK.DONE,
                TASK.COMPLETED_AT,
                TASK.PRIORITY,
                TASK.ASSIGNEE_ID,
                TASK.ASSIGNED_AT,
                TASK.QUANTITY,
                TASK.UNIT_PRICE,
                TASK.PRICE_CURRENCY,
                TASK.CREATED_AT,
                TASK.UPDATED_AT,
                TASK.DELETED_AT,
                TASK.DELETION_ID,
                notes.as(TaskField.NOTES_READ),
                tags.as(TaskField.TAGS_READ),
                SUBTASKS,
                ASSIGNEE);
        return Stream.concat(own.stream(), ScheduleColumns.READ.stream()).toList();
    }

    /** Those that are done, then all. */
    private static Field<String> subtaskCounts() {
        var child = TASK.as("child");
        return DSL.field(DSL.select(lines(DSL.count().filterWhere(child.DONE.isTrue()), DSL.count()))
                .from(child)
                .where(child.PARENT_ID.eq(TASK.ID), child.DELETED_AT.isNull()));
    }

    private static Field<String> lines(Field<?> first, Field<?> second) {
        return DSL.concat(first, DSL.inline("\n"), second);
    }
}
