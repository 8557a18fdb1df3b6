package app.canopy.task.query;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.list.ListService;
import app.canopy.list.Membership;
import app.canopy.schedule.Due;
import app.canopy.schedule.Schedule;
import app.canopy.task.Filter;
import app.canopy.task.Folding;
import app.canopy.task.Limits;
import app.canopy.task.Task;
import app.canopy.task.store.SearchBits;
import app.canopy.task.store.StoredTask;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskSnapshots;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/**
 * A view's query, in SQL for reading it and in Java for placing one changed task in it. The two must agree.
 *
 * @param order ascending, and different for any two tasks, so that its values can serve as a cursor
 * @param scans all of the view's tasks, where indexes hold them in order; with none, {@code which} finds them
 * @param holds whether the view has a task that is not deleted
 * @param cursorOf the values of {@code order}
 */
record Selection(
        Condition which,
        List<Field<?>> order,
        List<IndexScan> scans,
        BiPredicate<Task, StoredTask> holds,
        Function<StoredTask, Window.Cursor> cursorOf) {

    /** Open tasks outside the archive: what the views across lists draw from. */
    static final Condition TO_DO =
            TaskSnapshots.PRESENT.and(TASK.DONE.isFalse()).and(TASK_LIST.ARCHIVED.isFalse());

    private record Order(List<Field<?>> columns, Function<StoredTask, List<Object>> values) {}

    private static final Order BY_POSITION =
            new Order(List.of(TASK.POSITION), task -> List.of(task.place().position()));

    private static final Order OPEN_FIRST = new Order(
            List.of(DSL.when(TASK.DONE.isTrue(), DSL.inline(1)).otherwise(DSL.inline(0)), TASK.POSITION, TASK.ID),
            task -> List.of(task.done() ? 1 : 0, task.place().position(), task.id()));

    private static final Order LAST_DELETED_FIRST = new Order(
            List.of(TASK.DELETED_AT.coerce(Long.class).neg(), TASK.POSITION, TASK.ID),
            task -> List.of(
                    -task.get(TaskField.DELETION).orElseThrow().at().toEpochMilli(),
                    task.place().position(),
                    task.id()));

    static Selection of(TaskQuery query, UUID actor, Instant now) {
        return switch (query) {
            case TaskQuery.InList in ->
                merging(
                        BY_POSITION,
                        (task, stored) -> stored.list().equals(in.list())
                                && task.parent().isEmpty()
                                && (in.filter() == Filter.ALL || task.done() == (in.filter() == Filter.COMPLETED)),
                        IndexScan.topLevel(in.list(), in.filter()));
            case TaskQuery.Subtasks below ->
                sorting(
                        BY_POSITION,
                        (task, stored) -> task.parent().equals(Optional.of(below.parent())),
                        TaskSnapshots.PRESENT.and(TASK.PARENT_ID.eq(below.parent())));
            case TaskQuery.Today day ->
                merging(
                        byDue(day.zone(), now),
                        (task, stored) -> isToDo(task)
                                && task.due()
                                        .filter(due -> isBy(due, day.today(), day.zone()))
                                        .isPresent(),
                        IndexScan.timed(TASK.DUE_AT.lt(endOf(day.today(), day.zone()))),
                        IndexScan.allDay(TASK.DUE_DAY.le(day.today().toEpochDay()), lateInTheDay(day.zone(), now)));
            case TaskQuery.Upcoming day ->
                merging(
                        byDue(day.zone(), now),
                        (task, stored) -> isToDo(task)
                                && task.due()
                                        .filter(due -> !isBy(due, day.today(), day.zone()))
                                        .isPresent(),
                        IndexScan.timed(TASK.DUE_AT.ge(endOf(day.today(), day.zone()))),
                        IndexScan.allDay(TASK.DUE_DAY.gt(day.today().toEpochDay()), lateInTheDay(day.zone(), now)));
            case TaskQuery.AssignedToMe mine ->
                sorting(
                        byDue(mine.zone(), now),
                        (task, stored) -> isToDo(task)
                                && task.assignee().map(Task.Assignee::id).equals(Optional.of(actor)),
                        TO_DO.and(TASK.ASSIGNEE_ID.eq(actor)));
            case TaskQuery.Tagged tagged -> {
                String tag = Limits.tagName(tagged.tag());
                yield sorting(
                        byDue(tagged.zone(), now),
                        (task, stored) -> isToDo(task) && task.tags().contains(tag),
                        TO_DO.and(TASK.ID.in(
                                DSL.select(TASK_TAG.TASK_ID).from(TASK_TAG).where(TASK_TAG.TAG.eq(tag)))));
            }
            case TaskQuery.Search search -> {
                List<String> words = wordsOf(search.words());
                yield merging(
                        OPEN_FIRST,
                        (task, stored) -> !words.isEmpty() && words.stream().allMatch(stored.searchText()::contains),
                        IndexScan.openFirst(holding(words)));
            }
            case TaskQuery.Trash trash -> sorting(LAST_DELETED_FIRST, (task, stored) -> false, restorable(now));
        };
    }

    private static Selection merging(Order order, BiPredicate<Task, StoredTask> holds, IndexScan... scans) {
        return new Selection(
                DSL.noCondition(),
                order.columns(),
                List.of(scans),
                holds,
                order.values().andThen(Window.Cursor::new));
    }

    private static Selection sorting(Order order, BiPredicate<Task, StoredTask> holds, Condition which) {
        return new Selection(
                which, order.columns(), List.of(), holds, order.values().andThen(Window.Cursor::new));
    }

    private static boolean isToDo(Task task) {
        return !task.done() && !task.list().archived();
    }

    private static boolean isBy(Due due, LocalDate day, ZoneId zone) {
        return due.instant()
                .map(at -> at.isBefore(endOf(day, zone)))
                .orElseGet(() -> !due.date().isAfter(day));
    }

    private static Instant endOf(LocalDate day, ZoneId zone) {
        return day.plusDays(1).atStartOfDay(zone).toInstant();
    }

    /** Tasks with no date come last. */
    private static Order byDue(ZoneId zone, Instant now) {
        long late = lateInTheDay(zone, now);
        Field<Long> due = DSL.coalesce(
                TASK.DUE_AT.coerce(Long.class),
                TASK.DUE_DAY.times(DSL.inline(IndexScan.DAY)).plus(DSL.inline(late)),
                DSL.inline(Long.MAX_VALUE));
        return new Order(
                List.of(due, TASK.POSITION, TASK.ID),
                task -> List.of(
                        task.get(TaskField.SCHEDULE)
                                .map(Schedule::due)
                                .map(when -> when.instant()
                                        .map(Instant::toEpochMilli)
                                        .orElse(when.date().toEpochDay() * IndexScan.DAY + late))
                                .orElse(Long.MAX_VALUE),
                        task.place().position(),
                        task.id()));
    }

    /**
     * A task with no time sorts just before 23:00 of the viewer's day, which stays inside that day when summer time
     * begins or ends.
     */
    private static long lateInTheDay(ZoneId zone, Instant now) {
        return Duration.ofHours(23)
                .minusSeconds(zone.getRules().getOffset(now).getTotalSeconds() + 1L)
                .toMillis();
    }

    private static List<String> wordsOf(String typed) {
        return Pattern.compile("\\s+")
                .splitAsStream(Folding.forSearch(Limits.search(typed)))
                .filter(word -> !word.isEmpty())
                .toList();
    }

    private static Condition holding(List<String> words) {
        return words.isEmpty()
                ? DSL.falseCondition()
                : SearchBits.of(String.join(" ", words))
                        .allInTask()
                        .and(DSL.and(words.stream()
                                .map(word ->
                                        DSL.position(TASK.SEARCH_TEXT, word).gt(0))
                                .toList()));
    }

    /** A subtask that went with its parent comes back with it, and is not listed on its own. */
    private static Condition restorable(Instant now) {
        var parent = TASK.as("parent");
        return TASK.DELETED_AT
                .gt(now.minus(ListService.TRASH_TIME))
                .and(TaskSnapshots.unindexed(TASK.DELETION_ID).isNotNull())
                .and(LIST_MEMBER.ROLE.ne(Membership.VIEWER.name()))
                .andNotExists(DSL.selectOne()
                        .from(parent)
                        .where(
                                parent.ID.eq(TASK.PARENT_ID),
                                TaskSnapshots.unindexed(parent.DELETION_ID).eq(TASK.DELETION_ID)));
    }
}
