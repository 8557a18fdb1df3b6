package app.canopy.task;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.platform.Database;
import app.canopy.platform.Topic;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.IntStream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** What users read of tasks. Someone else's task is as absent as one that does not exist. */
@Service
public class TaskFinder {
    public static final int MAX_TAGS_LISTED = 500;

    public record TagCount(String tag, int open) {}

    public record Assignment(UUID task, String title, Instant at) {}

    private final Database database;
    private final Clock clock;

    public TaskFinder(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Seeks by cursor, so a page deep in a long list costs what the first does. */
    public TaskPage page(UUID actor, TaskQuery query, Window window) {
        TaskReader reader = reader(actor);
        Selection selection = Selection.of(query, actor, clock.instant());
        List<Field<?>> order = selection.order();
        List<Field<?>> key = IntStream.range(0, order.size())
                .<Field<?>>mapToObj(index -> order.get(index).as("key" + index))
                .toList();
        Optional<Condition> inside = window.edge()
                .map(edge -> window.forward()
                        ? DSL.row(order).ge(DSL.row(edge.key()))
                        : DSL.row(order).le(DSL.row(edge.key())));

        List<Record> found = reader.selectTasks(key)
                .and(selection.which())
                .and(inside.orElse(DSL.noCondition()))
                .orderBy(key.stream()
                        .map(field -> window.forward() ? field.asc() : field.desc())
                        .toList())
                .limit(window.size() + 1)
                .fetch();
        boolean moreAhead = found.size() > window.size();
        boolean moreBehind = window.edge().isPresent()
                && database.sql()
                        .fetchExists(reader.select(List.of(DSL.one()))
                                .and(selection.which())
                                .and(
                                        window.forward()
                                                ? DSL.row(order)
                                                        .lt(DSL.row(window.edge()
                                                                .get()
                                                                .key()))
                                                : DSL.row(order)
                                                        .gt(DSL.row(window.edge()
                                                                .get()
                                                                .key()))));

        List<Record> shown = moreAhead ? found.subList(0, window.size()) : found;
        List<Record> rows = window.forward() ? shown : shown.reversed();
        return new TaskPage(
                reader.toTasks(rows),
                rows.stream()
                        .map(row -> new Window.Cursor(
                                key.stream().<Object>map(row::get).toList()))
                        .toList(),
                window.forward() ? moreBehind : moreAhead,
                window.forward() ? moreAhead : moreBehind);
    }

    public Optional<TaskDetails> details(UUID actor, UUID task) {
        return reader(actor).details(task);
    }

    /** How many tasks Today holds, counting no further than {@code limit}. */
    public int countToday(UUID actor, TaskQuery.Today day, int limit) {
        return database.sql()
                .fetchCount(reader(actor)
                        .select(List.of(TASK.ID))
                        .and(Selection.TO_DO)
                        .and(Selection.dueBy(day.today(), day.zone()))
                        .limit(limit));
    }

    /** The tags of open tasks, in alphabetical order. */
    public List<TagCount> tags(UUID actor) {
        return database.sql()
                .select(TASK_TAG.TAG, DSL.count())
                .from(TASK_TAG)
                .where(TASK_TAG.TASK_ID.in(DSL.select(DSL.field("id", UUID.class))
                        .from(reader(actor).select(List.of(TASK.ID)).and(Selection.TO_DO))))
                .groupBy(TASK_TAG.TAG)
                .orderBy(TASK_TAG.TAG)
                .limit(MAX_TAGS_LISTED)
                .fetch(row -> new TagCount(row.value1(), row.value2()));
    }

    /** The tasks, the user's or nobody's, whose time or else whose day began after {@code from} and by {@code to}. */
    public List<Task> cameDue(UUID actor, ZonedDateTime from, ZonedDateTime to, int limit) {
        Condition timed = TASK.DUE_AT.gt(from.toInstant()).and(TASK.DUE_AT.le(to.toInstant()));
        Condition allDay = TASK.DUE_AT
                .isNull()
                .and(TASK.DUE_DATE.gt(from.toLocalDate().toString()))
                .and(TASK.DUE_DATE.le(to.toLocalDate().toString()));
        return reader(actor)
                .matching(
                        Selection.TO_DO
                                .and(TASK.DUE_DATE.between(
                                        from.toLocalDate().minusDays(2).toString(),
                                        to.toLocalDate().plusDays(2).toString()))
                                .and(timed.or(allDay))
                                .and(TASK.ASSIGNEE_ID.isNull().or(TASK.ASSIGNEE_ID.eq(actor))),
                        limit);
    }

    /** The latest tasks that others have assigned to the user. */
    public List<Assignment> assignedSince(UUID actor, Instant since, int limit) {
        return reader(actor)
                .select(List.of(TASK.ID, TASK.TITLE, TASK.ASSIGNED_AT))
                .and(Selection.TO_DO)
                .and(TASK.ASSIGNEE_ID.eq(actor))
                .and(TASK.ASSIGNED_AT.ge(since))
                .orderBy(TASK.ASSIGNED_AT.desc())
                .limit(limit)
                .fetch(row -> new Assignment(row.get(TASK.ID), row.get(TASK.TITLE), row.get(TASK.ASSIGNED_AT)));
    }

    /** What is published to a user when someone assigns them a task. */
    public static Topic assignmentsOf(UUID member) {
        return Topic.of("assignments", member);
    }

    private TaskReader reader(UUID actor) {
        return new TaskReader(database.sql(), actor);
    }
}
