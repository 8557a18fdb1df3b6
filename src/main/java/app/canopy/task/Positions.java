package app.canopy.task;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;

import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;

/**
 * The manual order of a list. Positions are far apart, so a move takes the middle of a gap and touches one row; when a
 * gap is used up, the tasks that crowd it are spread out. Deleted tasks keep theirs, to come back where they were.
 */
final class Positions {
    private static final long GAP = 1L << 32;

    private static final long ROOMY = 1L << 24;

    private final DSLContext sql;

    Positions(DSLContext sql) {
        this.sql = sql;
    }

    long atEnd(UUID list) {
        return extend(list, 1);
    }

    /** Puts the tasks that match at the end of a list, keeping their order. */
    void append(UUID list, Condition which) {
        int count = sql.fetchCount(TASK, which);
        if (count > 0) {
            spread(list, which, extend(list, count) - count * GAP, GAP);
        }
    }

    private long extend(UUID list, int places) {
        return sql.update(TASK_LIST)
                .set(TASK_LIST.LAST_POSITION, TASK_LIST.LAST_POSITION.plus(places * GAP))
                .where(TASK_LIST.ID.eq(list))
                .returningResult(TASK_LIST.LAST_POSITION)
                .fetchSingle()
                .value1();
    }

    long of(UUID task) {
        return sql.select(TASK.POSITION)
                .from(TASK)
                .where(TASK.ID.eq(task))
                .fetchSingle()
                .value1();
    }

    /** A free position right before or after {@code position}. */
    long beside(UUID list, long position, boolean before) {
        Optional<Long> neighbour = sql.select(TASK.POSITION)
                .from(TASK)
                .where(TASK.LIST_ID.eq(list), before ? TASK.POSITION.lt(position) : TASK.POSITION.gt(position))
                .orderBy(before ? TASK.POSITION.desc() : TASK.POSITION.asc())
                .limit(1)
                .fetchOptional(TASK.POSITION);
        if (neighbour.isEmpty()) {
            return before ? position - GAP : atEnd(list);
        }
        long low = Math.min(position, neighbour.get());
        long high = Math.max(position, neighbour.get());
        return high - low < 2 ? makeRoomAfter(list, low) : low + (high - low) / 2;
    }

    /** The position itself if nothing has taken it, else one next to it. */
    long near(UUID list, long position) {
        return sql.fetchExists(TASK, TASK.LIST_ID.eq(list), TASK.POSITION.eq(position))
                ? beside(list, position, true)
                : position;
    }

    /** Moves no more tasks than it must, so that a drag stays cheap in a long list. */
    private long makeRoomAfter(UUID list, long position) {
        Condition later = TASK.LIST_ID.eq(list).and(TASK.POSITION.gt(position));
        for (int crowd = 16; ; crowd *= 4) {
            Optional<Long> end = sql.select(TASK.POSITION)
                    .from(TASK)
                    .where(later)
                    .orderBy(TASK.POSITION)
                    .limit(1)
                    .offset(crowd)
                    .fetchOptional(TASK.POSITION);
            if (end.isEmpty()) {
                append(list, later);
                return position + GAP / 2;
            }
            long step = (end.get() - position) / (crowd + 2);
            if (step >= ROOMY) {
                spread(list, later.and(TASK.POSITION.lt(end.get())), position + step, step);
                return position + step;
            }
        }
    }

    private void spread(UUID list, Condition which, long after, long step) {
        Field<Long> rank =
                DSL.rowNumber().over().orderBy(TASK.POSITION, TASK.ID).coerce(Long.class);
        Table<?> ranked =
                DSL.select(TASK.ID, rank.as("place")).from(TASK).where(which).asTable("ranked");
        sql.update(TASK)
                .set(TASK.LIST_ID, list)
                .set(
                        TASK.POSITION,
                        DSL.field(DSL.name("ranked", "place"), Long.class)
                                .times(step)
                                .plus(after))
                .from(ranked)
                .where(TASK.ID.eq(DSL.field(DSL.name("ranked", "id"), UUID.class)))
                .execute();
    }
}
