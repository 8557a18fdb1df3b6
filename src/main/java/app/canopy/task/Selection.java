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
 * @param runs all of the view's tasks, where indexes hold them in order; with none, {@code which} finds them
 */
record Selection(Condition which, List<Field<?>> order, List<Run> runs) {
    /** Open tasks outside the archive: what the views across lists draw from. */
    static final Condition TO_DO = TaskReader.PRESENT.and(TASK.DONE.isFalse()).and(TASK_LIST.ARCHIVED.isFalse());

    static Selection of(TaskQuery query, UUID actor, Instant now) {
        return switch (query) {
            case TaskQuery.InList in -> merging(List.of(TASK.POSITION), Run.topLevel(in.list(), in.filter()));
            case TaskQuery.Subtasks below ->
                sorting(List.of(TASK.POSITION), TaskReader.PRESENT.and(TASK.PARENT_ID.eq(below.parent())));
            case TaskQuery.Today day ->
                merging(
                        byDue(day.zone(), now),
                        Run.timed(TASK.DUE_AT.lt(endOf(day.today(), day.zone()))),
                        Run.allDay(TASK.DUE_DAY.le(day.today().toEpochDay()), lateInTheDay(day.zone(), now)));
            case TaskQuery.Upcoming day ->
                merging(
                        byDue(day.zone(), now),
                        Run.timed(TASK.DUE_AT.ge(endOf(day.today(), day.zone()))),
                        Run.allDay(TASK.DUE_DAY.gt(day.today().toEpochDay()), lateInTheDay(day.zone(), now)));
            case TaskQuery.AssignedToMe mine -> sorting(byDue(mine.zone(), now), TO_DO.and(TASK.ASSIGNEE_ID.eq(actor)));
            case TaskQuery.Tagged tagged ->
                sorting(
                        byDue(tagged.zone(), now),
                        TO_DO.and(TASK.ID.in(DSL.select(TASK_TAG.TASK_ID)
                                .from(TASK_TAG)
                                .where(TASK_TAG.TAG.eq(Limits.tagName(tagged.tag()))))));
            case TaskQuery.Search search ->
                merging(
                        List.of(
                                DSL.when(TASK.DONE.isTrue(), DSL.inline(1)).otherwise(DSL.inline(0)),
                                TASK.POSITION,
                                TASK.ID),
                        Run.openFirst(holding(search.words())));
            case TaskQuery.Trash trash ->
                sorting(List.of(TASK.DELETED_AT.coerce(Long.class).neg(), TASK.POSITION, TASK.ID), restorable(now));
        };
    }

    private static Selection merging(List<Field<?>> order, Run... runs) {
        return new Selection(DSL.noCondition(), order, List.of(runs));
    }

    private static Selection sorting(List<Field<?>> order, Condition which) {
        return new Selection(which, order, List.of());
    }

    private static Instant endOf(LocalDate day, ZoneId zone) {
        return day.plusDays(1).atStartOfDay(zone).toInstant();
    }

    /** Tasks with no date come last. */
    private static List<Field<?>> byDue(ZoneId zone, Instant now) {
        Field<Long> due = DSL.coalesce(
                TASK.DUE_AT.coerce(Long.class),
                TASK.DUE_DAY.times(DSL.inline(Run.DAY)).plus(DSL.inline(lateInTheDay(zone, now))),
                DSL.inline(Long.MAX_VALUE));
        return List.of(due, TASK.POSITION, TASK.ID);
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

    static Condition topLevel(Filter filter) {
        Condition top = TaskReader.PRESENT.and(TASK.PARENT_ID.isNull());
        return filter == Filter.ALL ? top : top.and(TASK.DONE.eq(DSL.inline(filter == Filter.COMPLETED)));
    }

    private static Condition holding(String typed) {
        String folded = Folding.forSearch(Limits.search(typed));
        List<Condition> words = Pattern.compile("\\s+")
                .splitAsStream(folded)
                .filter(word -> !word.isEmpty())
                .map(word -> DSL.position(TASK.SEARCH_TEXT, word).gt(0))
                .toList();
        return words.isEmpty()
                ? DSL.falseCondition()
                : SearchBits.of(folded).allInTask().and(DSL.and(words));
    }

    /** A subtask that went with its parent comes back with it, and is not listed on its own. */
    private static Condition restorable(Instant now) {
        var parent = TASK.as("parent");
        return TASK.DELETED_AT
                .gt(now.minus(ListService.TRASH_TIME))
                .and(LIST_MEMBER.ROLE.ne(Membership.VIEWER.name()))
                .andNotExists(DSL.selectOne()
                        .from(parent)
                        .where(
                                parent.ID.eq(TASK.PARENT_ID),
                                Tasks.unindexed(parent.DELETION_ID).eq(TASK.DELETION_ID)));
    }
}
