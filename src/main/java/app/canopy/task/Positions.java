package app.canopy.task;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;

import java.util.Optional;
import java.util.UUID;
import org.jooq.DSLContext;

/**
 * The manual order of a list. Positions are far apart, so a move takes the middle of a gap and touches one row; when a
 * gap is used up, one statement opens it again. Deleted tasks keep theirs, to come back where they were.
 */
final class Positions {
    private static final long GAP = 1L << 32;

    private final DSLContext sql;

    Positions(DSLContext sql) {
        this.sql = sql;
    }

    long atEnd(UUID list) {
        return sql.update(TASK_LIST)
                .set(TASK_LIST.LAST_POSITION, TASK_LIST.LAST_POSITION.plus(GAP))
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
        if (high - low < 2) {
            sql.update(TASK)
                    .set(TASK.POSITION, TASK.POSITION.plus(GAP))
                    .where(TASK.LIST_ID.eq(list), TASK.POSITION.ge(high))
                    .execute();
            atEnd(list);
            high += GAP;
        }
        return low + (high - low) / 2;
    }

    /** The position itself if nothing has taken it, else one next to it. */
    long near(UUID list, long position) {
        return sql.fetchExists(TASK, TASK.LIST_ID.eq(list), TASK.POSITION.eq(position))
                ? beside(list, position, true)
                : position;
    }
}
