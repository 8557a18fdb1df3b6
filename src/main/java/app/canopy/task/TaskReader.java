package app.canopy.task;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.list.Lists;
import app.canopy.list.TaskList;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectConditionStep;
import org.jooq.SelectFieldOrAsterisk;
import org.jooq.SelectJoinStep;
import org.jooq.impl.DSL;

/** Reads tasks for one user. Every query joins their membership, so it cannot return what they may not see. */
final class TaskReader {
    static final Condition PRESENT = TASK.DELETED_AT.isNull();

    private static final Field<Boolean> HAS_NOTES = DSL.field(TASK.NOTES.ne("")).as("has_notes");
    private static final Field<Integer> SUBTASKS = subtaskCount(false).as("subtasks");
    private static final Field<Integer> SUBTASKS_DONE = subtaskCount(true).as("subtasks_done");
    private static final Field<String> ASSIGNEE = assigneeName().as("assignee");
    private static final Field<String> ASSIGNEE_SHOWN = DSL.field(
                    DSL.select(DSL.coalesce(ACCOUNT.DISPLAY_NAME, ACCOUNT.USERNAME))
                            .from(ACCOUNT)
                            .where(ACCOUNT.ID.eq(TASK.ASSIGNEE_ID)))
            .as("assignee_shown");
    private static final List<Field<?>> COLUMNS = List.of(
            TASK.ID,
            TASK.PARENT_ID,
            TASK.TITLE,
            TASK.DONE,
            TASK.PRIORITY,
            TASK.DUE_DATE,
            TASK.DUE_TIME,
            TASK.DUE_ZONE,
            TASK.REPEAT_RULE,
            TASK.REPEAT_ON_DONE,
            TASK.REPEAT_ANCHOR,
            TASK.ASSIGNEE_ID,
            TASK.QUANTITY,
            TASK.UNIT_PRICE,
            TASK.PRICE_CURRENCY,
            HAS_NOTES,
            SUBTASKS,
            SUBTASKS_DONE,
            ASSIGNEE,
            ASSIGNEE_SHOWN);

    private final DSLContext sql;
    private final UUID actor;

    TaskReader(DSLContext sql, UUID actor) {
        this.sql = sql;
        this.actor = actor;
    }

    /** Selects from the tasks, deleted or not, of the lists that the user may read. */
    SelectConditionStep<Record> select(Collection<? extends SelectFieldOrAsterisk> columns) {
        return readable(sql.select(columns).from(TASK));
    }

    /** The same, with a row for each tag of each task. */
    SelectConditionStep<Record> selectTagged(Collection<? extends SelectFieldOrAsterisk> columns) {
        return readable(sql.select(columns).from(TASK_TAG).crossJoin(TASK)).and(TASK.ID.eq(TASK_TAG.TASK_ID));
    }

    /** SQLite keeps the order of a cross join. Left to choose, it takes every list for short and reads it through. */
    private SelectConditionStep<Record> readable(SelectJoinStep<Record> tasks) {
        return tasks.crossJoin(TASK_LIST)
                .crossJoin(LIST_MEMBER)
                .where(TASK_LIST.ID.eq(TASK.LIST_ID), LIST_MEMBER.LIST_ID.eq(TASK_LIST.ID), Lists.readableBy(actor));
    }

    SelectConditionStep<Record> selectTasks(List<? extends Field<?>> extra) {
        return select(Stream.of(COLUMNS, Lists.COLUMNS, extra)
                .<Field<?>>flatMap(List::stream)
                .toList());
    }

    List<Task> matching(Condition which, int limit) {
        return toTasks(selectTasks(List.of())
                .and(PRESENT)
                .and(which)
                .orderBy(TASK.POSITION)
                .limit(limit)
                .fetch());
    }

    Optional<TaskDetails> details(UUID id) {
        var parent = TASK.as("parent");
        Field<String> parentTitle = DSL.field(
                        DSL.select(parent.TITLE).from(parent).where(parent.ID.eq(TASK.PARENT_ID)))
                .as("parent_title");
        return selectTasks(List.of(TASK.NOTES, parentTitle))
                .and(PRESENT)
                .and(TASK.ID.eq(id))
                .fetchOptional(row -> new TaskDetails(
                        toTasks(List.of(row)).getFirst(),
                        row.get(TASK.NOTES),
                        Optional.ofNullable(row.get(parentTitle))));
    }

    /** Takes one more query, for the tags of all the rows. */
    List<Task> toTasks(List<Record> rows) {
        if (rows.isEmpty()) {
            return List.of();
        }
        Map<UUID, List<String>> tags = sql.selectFrom(TASK_TAG)
                .where(TASK_TAG.TASK_ID.in(
                        rows.stream().map(row -> row.get(TASK.ID)).toList()))
                .fetchGroups(TASK_TAG.TASK_ID, TASK_TAG.TAG);
        var lists = new HashMap<UUID, TaskList>();
        return rows.stream()
                .map(row -> toTask(
                        row,
                        lists.computeIfAbsent(row.get(TASK_LIST.ID), id -> Lists.toList(row)),
                        tags.getOrDefault(row.get(TASK.ID), List.of())))
                .toList();
    }

    private static Task toTask(Record row, TaskList list, List<String> tags) {
        return new Task(
                row.get(TASK.ID),
                list,
                Optional.ofNullable(row.get(TASK.PARENT_ID)),
                row.get(TASK.TITLE),
                row.get(TASK.DONE),
                toDue(row).map(due -> toSchedule(due, row)),
                Priority.valueOf(row.get(TASK.PRIORITY)),
                tags.stream().sorted(Folding.ALPHABETICAL).toList(),
                Optional.ofNullable(row.get(ASSIGNEE))
                        .map(name -> new Task.Assignee(row.get(TASK.ASSIGNEE_ID), name, row.get(ASSIGNEE_SHOWN))),
                row.get(HAS_NOTES),
                new Task.Progress(row.get(SUBTASKS_DONE), row.get(SUBTASKS)),
                row.get(TASK.QUANTITY),
                toPrice(row, list));
    }

    /** A price counts only in a list of its currency. */
    static Optional<Long> toPrice(Record row, TaskList list) {
        return list.currency()
                .filter(currency -> currency.getCurrencyCode().equals(row.get(TASK.PRICE_CURRENCY)))
                .map(currency -> row.get(TASK.UNIT_PRICE));
    }

    static Optional<Due> toDue(Record row) {
        String time = row.get(TASK.DUE_TIME);
        return Optional.ofNullable(row.get(TASK.DUE_DATE))
                .map(LocalDate::parse)
                .map(date -> time == null
                        ? Due.on(date)
                        : Due.at(date, LocalTime.parse(time), ZoneId.of(row.get(TASK.DUE_ZONE))));
    }

    private static Schedule toSchedule(Due due, Record row) {
        String rule = row.get(TASK.REPEAT_RULE);
        return new Schedule(
                due,
                rule == null ? null : new Repeat(rule, row.get(TASK.REPEAT_ON_DONE)),
                LocalDate.parse(row.get(TASK.REPEAT_ANCHOR)));
    }

    private static Field<Integer> subtaskCount(boolean onlyDone) {
        var child = TASK.as("child");
        return DSL.field(DSL.selectCount()
                .from(child)
                .where(
                        child.PARENT_ID.eq(TASK.ID),
                        child.DELETED_AT.isNull(),
                        onlyDone ? child.DONE.isTrue() : DSL.noCondition()));
    }

    /** Null while the assignee is not on the list, so that undoing their removal brings their tasks back too. */
    static Field<String> assigneeName() {
        var person = ACCOUNT.as("person");
        var seat = LIST_MEMBER.as("seat");
        return DSL.field(DSL.select(person.USERNAME)
                .from(person)
                .join(seat)
                .on(seat.ACCOUNT_ID.eq(person.ID))
                .where(person.ID.eq(TASK.ASSIGNEE_ID), seat.LIST_ID.eq(TASK.LIST_ID)));
    }
}
