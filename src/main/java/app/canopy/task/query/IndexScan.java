package app.canopy.task.query;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.task.Filter;
import app.canopy.task.store.TaskSnapshots;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import java.util.function.UnaryOperator;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.impl.DSL;

/**
 * Tasks that an index keeps in order within each list, so that the first few are found without reading the rest.
 *
 * @param order the index's columns
 * @param place turns a cursor of the view into values of those columns
 */
record IndexScan(Condition lists, Condition tasks, List<Field<?>> order, UnaryOperator<List<Object>> place) {
    static final long DAY = Duration.ofDays(1).toMillis();

    private static final Condition OPEN = TaskSnapshots.PRESENT.and(TASK.DONE.eq(DSL.inline(false)));

    static IndexScan topLevel(UUID list, Filter filter) {
        return new IndexScan(TASK_LIST.ID.eq(list), TaskSnapshots.topLevel(filter), List.of(TASK.POSITION), key -> key);
    }

    /** Open tasks with a time of day. */
    static IndexScan timed(Condition when) {
        return new IndexScan(
                TASK_LIST.ARCHIVED.isFalse(),
                OPEN.and(when),
                List.of(TASK.DUE_AT.coerce(Long.class), TASK.POSITION, TASK.ID),
                key -> key);
    }

    /** Open tasks with a day alone, which the view sorts at {@code timeOfDay} milliseconds after midnight UTC. */
    static IndexScan allDay(Condition when, long timeOfDay) {
        return new IndexScan(
                TASK_LIST.ARCHIVED.isFalse(),
                OPEN.and(TASK.DUE_AT.isNull()).and(when),
                List.of(TASK.DUE_DAY, TASK.POSITION, TASK.ID),
                key -> {
                    long moment = ((Number) key.getFirst()).longValue() - timeOfDay;
                    Object position = Math.floorMod(moment, DAY) == 0 ? key.get(1) : Long.MAX_VALUE;
                    return List.of(Math.floorDiv(moment, DAY), position, key.get(2));
                });
    }

    static IndexScan openFirst(Condition which) {
        return new IndexScan(
                DSL.noCondition(),
                TaskSnapshots.PRESENT.and(which),
                List.of(TASK.DONE, TASK.POSITION, TASK.ID),
                key -> List.of(((Number) key.getFirst()).intValue() == 1, key.get(1), key.get(2)));
    }
}
