package app.canopy.task;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.list.ListService;
import app.canopy.list.Membership;
import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.UUID;
import java.util.regex.Pattern;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/**
 * A view's query in SQL.
 *
 * @param order ascending, and different for any two tasks, so that its values can serve as a cursor
 */
record Selection(Condition which, List<Field<?>> order) {
    /** Open tasks outside the archive: what the views across lists draw from. */
    static final Condition TO_DO = TaskReader.PRESENT.and(TASK.DONE.eq(false)).and(TASK_LIST.ARCHIVED.isFalse());

    static Selection of(TaskQuery query, UUID actor, Instant now) {
        return switch (query) {
            case TaskQuery.InList in ->
                inOwnOrder(
                        TASK_LIST.ID.eq(in.list()).and(TASK.PARENT_ID.isNull()).and(matching(in.filter())));
            case TaskQuery.Subtasks below -> inOwnOrder(TASK.PARENT_ID.eq(below.parent()));
            case TaskQuery.Today day -> byDue(dueBy(day.today(), day.zone()), day.zone(), now);
            case TaskQuery.Upcoming day -> byDue(dueAfter(day.today(), day.zone()), day.zone(), now);
            case TaskQuery.AssignedToMe mine -> byDue(TASK.ASSIGNEE_ID.eq(actor), mine.zone(), now);
            case TaskQuery.Tagged tagged ->
                byDue(
                        TASK.ID.in(DSL.select(TASK_TAG.TASK_ID)
                                .from(TASK_TAG)
                                .where(TASK_TAG.TAG.eq(Limits.tagName(tagged.tag())))),
                        tagged.zone(),
                        now);
            case TaskQuery.Search search ->
                new Selection(
                        TaskReader.PRESENT.and(holding(search.words())),
                        List.of(
                                DSL.when(TASK.DONE.isTrue(), DSL.inline(1)).otherwise(DSL.inline(0)),
                                TASK.POSITION,
                                TASK.ID));
            case TaskQuery.Trash trash ->
                new Selection(
                        restorable(now),
                        List.of(TASK.DELETED_AT.coerce(Long.class).neg(), TASK.POSITION, TASK.ID));
        };
    }

    /** Zones are up to 26 hours apart, so the stored date, which is indexed, is within two days of the viewer's. */
    static Condition dueBy(LocalDate day, ZoneId zone) {
        return TASK.DUE_DATE
                .le(day.plusDays(2).toString())
                .and(TASK.DUE_AT.lt(endOf(day, zone)).or(TASK.DUE_AT.isNull().and(TASK.DUE_DATE.le(day.toString()))));
    }

    private static Condition dueAfter(LocalDate day, ZoneId zone) {
        return TASK.DUE_DATE
                .ge(day.minusDays(1).toString())
                .and(TASK.DUE_AT.ge(endOf(day, zone)).or(TASK.DUE_AT.isNull().and(TASK.DUE_DATE.gt(day.toString()))));
    }

    private static Instant endOf(LocalDate day, ZoneId zone) {
        return day.plusDays(1).atStartOfDay(zone).toInstant();
    }

    private static Selection inOwnOrder(Condition which) {
        return new Selection(TaskReader.PRESENT.and(which), List.of(TASK.POSITION));
    }

    /**
     * A task with no time sorts just before 23:00 of the viewer's day, which stays inside that day when summer time
     * begins or ends. Tasks with no date come last.
     */
    private static Selection byDue(Condition which, ZoneId zone, Instant now) {
        long lateInTheDay = Duration.ofHours(23)
                .minusSeconds(zone.getRules().getOffset(now).getTotalSeconds() + 1L)
                .toMillis();
        Field<Long> due = DSL.coalesce(
                TASK.DUE_AT.coerce(Long.class),
                TASK.DUE_DAY.times(DSL.inline(Duration.ofDays(1).toMillis())).plus(DSL.inline(lateInTheDay)),
                DSL.inline(Long.MAX_VALUE));
        return new Selection(TO_DO.and(which), List.of(due, TASK.POSITION, TASK.ID));
    }

    static Condition matching(Filter filter) {
        return filter == Filter.ALL ? DSL.noCondition() : TASK.DONE.eq(filter == Filter.COMPLETED);
    }

    private static Condition holding(String typed) {
        List<Condition> words = Pattern.compile("\\s+")
                .splitAsStream(Folding.forSearch(Limits.search(typed)))
                .filter(word -> !word.isEmpty())
                .map(word -> DSL.position(TASK.SEARCH_TEXT, word).gt(0))
                .toList();
        return words.isEmpty() ? DSL.falseCondition() : DSL.and(words);
    }

    /** A subtask that went with its parent comes back with it, and is not listed on its own. */
    private static Condition restorable(Instant now) {
        var parent = TASK.as("parent");
        return TASK.DELETED_AT
                .gt(now.minus(ListService.TRASH_TIME))
                .and(LIST_MEMBER.ROLE.ne(Membership.VIEWER.name()))
                .andNotExists(DSL.selectOne()
                        .from(parent)
                        .where(parent.ID.eq(TASK.PARENT_ID), parent.DELETION_ID.eq(TASK.DELETION_ID)));
    }
}
