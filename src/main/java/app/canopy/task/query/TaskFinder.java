package app.canopy.task.query;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.platform.db.Database;
import app.canopy.task.Folding;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.task.store.TaskReader;
import app.canopy.task.store.TaskSnapshots;
import java.time.Clock;
import java.time.Instant;
import java.time.ZonedDateTime;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        Instant now = clock.instant();
        Selection selection = Selection.of(query, actor, now);
        List<Field<?>> order = selection.order();
        List<Field<?>> key = IntStream.range(0, order.size())
                .<Field<?>>mapToObj(index -> order.get(index).as("key" + index))
                .toList();
        Seek seek = Seek.through(window);

        List<Record> found = reader.selectTasks(key)
                .and(reached(actor, selection, seek))
                .orderBy(seek.sorting(key))
                .limit(seek.limit())
                .fetch();
        Optional<UUID> ahead = found.stream().skip(window.size()).findFirst().map(row -> row.get(TASK.ID));
        Optional<UUID> behind = window.edge()
                .flatMap(edge -> reader.select(List.of(TASK.ID))
                        .and(reached(actor, selection, seek.behind()))
                        .orderBy(seek.behind().sorting(order))
                        .limit(1)
                        .fetchOptional(TASK.ID));
        List<Record> shown = ahead.isPresent() ? found.subList(0, window.size()) : found;
        List<Record> rows = window.forward() ? shown : shown.reversed();
        return new TaskPage(
                TaskReader.toTasks(rows),
                rows.stream()
                        .map(row -> new Window.Cursor(
                                key.stream().<Object>map(row::get).toList()))
                        .toList(),
                window.forward() ? behind : ahead,
                window.forward() ? ahead : behind,
                now);
    }

    public Optional<TaskDetails> details(UUID actor, UUID task) {
        return reader(actor).details(task);
    }

    public DueToday dueToday(UUID actor, TaskQuery.Today day) {
        List<IndexScan> scans = Selection.of(day, actor, clock.instant()).scans();
        var lists = new HashMap<UUID, UUID>();
        var shared = new HashMap<UUID, UUID>();
        database.sql()
                .fetch(scans(actor).any(scans, DueToday.MAX_HELD))
                .forEach(row -> lists.put(row.value1(), shared.computeIfAbsent(row.value2(), list -> list)));
        return new DueToday(Map.copyOf(lists), lists.size() < DueToday.MAX_HELD);
    }

    /** The tags of open tasks, in alphabetical order; of too many, the most used. */
    public List<TagCount> tags(UUID actor) {
        return reader(actor)
                .selectTagged(List.of(TASK_TAG.TAG, DSL.count()))
                .and(Selection.TO_DO)
                .groupBy(TASK_TAG.TAG)
                .orderBy(DSL.count().desc(), TASK_TAG.TAG)
                .limit(MAX_TAGS_LISTED)
                .fetch(row -> new TagCount(row.get(TASK_TAG.TAG), row.get(DSL.count())))
                .stream()
                .sorted(Comparator.comparing(TagCount::tag, Folding.ALPHABETICAL))
                .toList();
    }

    /** The tasks, the user's or nobody's, whose time or else whose day began after {@code from} and by {@code to}. */
    public List<Task> cameDue(UUID actor, ZonedDateTime from, ZonedDateTime to, int limit) {
        Condition mine =
                TASK.ASSIGNEE_ID.eq(actor).or(TaskSnapshots.assigneeName().isNull());
        IndexScan timed =
                IndexScan.timed(DSL.and(TASK.DUE_AT.gt(from.toInstant()), TASK.DUE_AT.le(to.toInstant()), mine));
        IndexScan allDay = IndexScan.allDay(
                DSL.and(
                        TASK.DUE_DAY.gt(from.toLocalDate().toEpochDay()),
                        TASK.DUE_DAY.le(to.toLocalDate().toEpochDay()),
                        mine),
                0);
        return reader(actor).matching(TASK.ID.in(scans(actor).heads(List.of(timed, allDay), Seek.first(limit))), limit);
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

    private Condition reached(UUID actor, Selection selection, Seek seek) {
        return selection.scans().isEmpty()
                ? selection.which().and(seek.within(selection.order()))
                : TASK.ID.in(scans(actor).heads(selection.scans(), seek));
    }

    private IndexScans scans(UUID actor) {
        return new IndexScans(database.sql(), actor);
    }

    private TaskReader reader(UUID actor) {
        return new TaskReader(database.sql(), actor);
    }
}
