package app.canopy.task;

import static app.canopy.schema.Tables.TASK;

import app.canopy.schema.tables.records.TaskRecord;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** The stored tasks. A deleted one keeps its row, so that it can be restored. */
final class Tasks {

    private static final Condition PRESENT = TASK.DELETED_AT.isNull();

    private final DSLContext sql;

    Tasks(DSLContext sql) {
        this.sql = sql;
    }

    Optional<Task> withId(UUID id) {
        return sql.fetchOptional(TASK, TASK.ID.eq(id), PRESENT).map(Tasks::toTask);
    }

    /** Seeks by position, so a page deep in a long list costs what the first does. */
    TaskPage page(UUID list, Filter filter, Window window) {
        Condition shown = in(list).and(matching(filter));
        boolean forward = window.direction() == Window.Direction.FORWARD;
        Condition inside = forward ? TASK.POSITION.ge(window.position()) : TASK.POSITION.le(window.position());
        Condition behind = forward ? TASK.POSITION.lt(window.position()) : TASK.POSITION.gt(window.position());
        List<Task> found = sql.selectFrom(TASK)
                .where(shown, inside)
                .orderBy(forward ? TASK.POSITION.asc() : TASK.POSITION.desc())
                .limit(window.size() + 1)
                .fetch(Tasks::toTask);
        boolean moreAhead = found.size() > window.size();
        boolean moreBehind = sql.fetchExists(TASK, shown, behind);
        List<Task> tasks = moreAhead ? found.subList(0, window.size()) : found;
        return forward
                ? new TaskPage(List.copyOf(tasks), moreBehind, moreAhead)
                : new TaskPage(List.copyOf(tasks.reversed()), moreAhead, moreBehind);
    }

    void add(Task task, Instant now) {
        sql.insertInto(TASK)
                .set(TASK.ID, task.id())
                .set(TASK.LIST_ID, task.listId())
                .set(TASK.TITLE, task.title())
                .set(TASK.DONE, task.done())
                .set(TASK.POSITION, task.position())
                .set(TASK.CREATED_AT, now)
                .execute();
    }

    void setTitle(UUID id, String title) {
        sql.update(TASK).set(TASK.TITLE, title).where(TASK.ID.eq(id)).execute();
    }

    /** Returns how many changed. */
    int setDone(Condition which, boolean done) {
        return sql.update(TASK)
                .set(TASK.DONE, done)
                .where(which, TASK.DONE.eq(!done))
                .execute();
    }

    int delete(Condition which, UUID deletion, Instant now) {
        return sql.update(TASK)
                .set(TASK.DELETED_AT, now)
                .set(TASK.DELETION_ID, deletion)
                .where(which)
                .execute();
    }

    int restore(Deletion deletion, boolean done) {
        return sql.update(TASK)
                .setNull(TASK.DELETED_AT)
                .setNull(TASK.DELETION_ID)
                .where(TASK.DELETION_ID.eq(deletion.id()), TASK.LIST_ID.eq(deletion.listId()), TASK.DONE.eq(done))
                .execute();
    }

    static Condition in(UUID list) {
        return TASK.LIST_ID.eq(list).and(PRESENT);
    }

    static Condition only(UUID task) {
        return TASK.ID.eq(task).and(PRESENT);
    }

    static Condition matching(Filter filter) {
        return filter == Filter.ALL ? DSL.noCondition() : TASK.DONE.eq(filter == Filter.COMPLETED);
    }

    private static Task toTask(TaskRecord row) {
        return new Task(row.getId(), row.getListId(), row.getTitle(), row.getDone(), row.getPosition());
    }
}
