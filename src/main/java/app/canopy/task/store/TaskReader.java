package app.canopy.task.store;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.list.Lists;
import app.canopy.list.TaskList;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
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
public final class TaskReader {

    private final DSLContext sql;
    private final UUID actor;

    public TaskReader(DSLContext sql, UUID actor) {
        this.sql = sql;
        this.actor = actor;
    }

    /** Selects from the tasks, deleted or not, of the lists that the user may read. */
    public SelectConditionStep<Record> select(Collection<? extends SelectFieldOrAsterisk> columns) {
        return readable(sql.select(columns).from(TASK));
    }

    /** The same, with a row for each tag of each task. */
    public SelectConditionStep<Record> selectTagged(Collection<? extends SelectFieldOrAsterisk> columns) {
        return readable(sql.select(columns).from(TASK_TAG).crossJoin(TASK)).and(TASK.ID.eq(TASK_TAG.TASK_ID));
    }

    /** SQLite keeps the order of a cross join. Left to choose, it takes every list for short and reads it through. */
    private SelectConditionStep<Record> readable(SelectJoinStep<Record> tasks) {
        return tasks.crossJoin(TASK_LIST)
                .crossJoin(LIST_MEMBER)
                .where(TASK_LIST.ID.eq(TASK.LIST_ID), LIST_MEMBER.LIST_ID.eq(TASK_LIST.ID), Lists.readableBy(actor));
    }

    /** Selects what {@link #toTasks} reads. */
    public SelectConditionStep<Record> selectTasks(List<? extends Field<?>> extra) {
        return select(Stream.of(TaskSnapshots.COLUMNS_OF_A_ROW, Lists.COLUMNS, extra)
                .<Field<?>>flatMap(List::stream)
                .toList());
    }

    public List<Task> matching(Condition which, int limit) {
        return toTasks(selectTasks(List.of())
                .and(TaskSnapshots.PRESENT)
                .and(which)
                .orderBy(TASK.POSITION)
                .limit(limit)
                .fetch());
    }

    public Optional<TaskDetails> details(UUID id) {
        var parent = TASK.as("parent");
        Field<String> parentTitle = DSL.field(
                        DSL.select(parent.TITLE).from(parent).where(parent.ID.eq(TASK.PARENT_ID)))
                .as("parent_title");
        return select(Stream.of(TaskSnapshots.COLUMNS, Lists.COLUMNS, List.of(parentTitle))
                        .<Field<?>>flatMap(List::stream)
                        .toList())
                .and(TaskSnapshots.PRESENT)
                .and(TASK.ID.eq(id))
                .fetchOptional(row ->
                        TaskSnapshots.of(row).detailsIn(Lists.toList(row), Optional.ofNullable(row.get(parentTitle))));
    }

    public static List<Task> toTasks(List<Record> rows) {
        var lists = new HashMap<UUID, TaskList>();
        return rows.stream()
                .map(row -> TaskSnapshots.of(row)
                        .seenIn(lists.computeIfAbsent(row.get(TASK_LIST.ID), id -> Lists.toList(row))))
                .toList();
    }
}
