package app.canopy.task.store;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.TASK;

import app.canopy.change.Revision;
import app.canopy.list.LockedList;
import app.canopy.list.UnitOfWork;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.impl.DSL;

/**
 * The manual order of a list. Positions are far apart, so a move takes the middle of a gap and touches one row; when a
 * gap is used up, the tasks that crowd it are spread out. Deleted tasks keep theirs, to come back where they were.
 */
public final class Positions {

    public static final long GAP = 1L << 32;
    private static final long ROOMY = 1L << 24;

    private final UnitOfWork work;
    private final DSLContext sql;
    private final TaskWriter writer;

    public Positions(UnitOfWork work, TaskWriter writer) {
        this.work = work;
        this.writer = writer;
        sql = work.sql();
    }

    public long atEnd(UUID list) {
        return extend(list, 1);
    }

    /** A free position right before or after {@code position}. Other tasks may get new positions for it. */
    public long beside(UUID list, long position, boolean before) {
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

    /** The place itself if no sibling of the task has taken it, else one next to it. */
    public Place near(UUID task, Place place) {
        boolean taken = sql.fetchExists(
                TASK,
                TASK.LIST_ID.eq(place.list()),
                TASK.POSITION.eq(place.position()),
                TaskSnapshots.unindexed(TASK.PARENT_ID)
                        .isNotDistinctFrom(place.parent().orElse(null)),
                TASK.ID.ne(task));
        return taken ? new Place(place.list(), place.parent(), beside(place.list(), place.position(), true)) : place;
    }

    /** What a position has become, among the tasks that were around it, if those have been spread out since a revision. */
    public long asRespacedSince(Revision since, long position) {
        Condition respaced = CHANGE_ENTRY.LIST_ID.eq(since.list()).and(CHANGE_ENTRY.FIELD.eq(BulkWriter.RESPACED));
        // PostgreSQL may test the other conditions first, on the texts of any field.
        Field<Long> from = DSL.when(respaced, CHANGE_ENTRY.OLD_VALUE).cast(Long.class);
        Field<Long> to = DSL.when(respaced, CHANGE_ENTRY.NEW_VALUE).cast(Long.class);
        long now = position;
        for (long revision : sql.selectDistinct(CHANGE_ENTRY.REVISION)
                .from(CHANGE_ENTRY)
                .where(respaced, CHANGE_ENTRY.REVISION.gt(since.number()))
                .orderBy(CHANGE_ENTRY.REVISION)
                .fetch(CHANGE_ENTRY.REVISION)) {
            var around = sql.select(
                            DSL.max(from).filterWhere(from.le(now)),
                            DSL.max(to).filterWhere(from.le(now)),
                            DSL.min(to).filterWhere(from.gt(now)))
                    .from(CHANGE_ENTRY)
                    .where(respaced, CHANGE_ENTRY.REVISION.eq(revision))
                    .fetchSingle();
            Long previous = around.value2();
            Long next = around.value3();
            if (previous != null && (next != null || now <= previous)) {
                // As far past the task before it as it was, so that positions which are brought back keep their order.
                now = Math.min(previous + 1 + now - around.value1(), next == null ? Long.MAX_VALUE : next - 1);
            }
        }
        return now;
    }

    private long extend(UUID id, int places) {
        LockedList list = work.locked(id);
        list.extendTo(list.lastPosition() + places * GAP);
        return list.lastPosition();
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
                int count = sql.fetchCount(TASK, later);
                writer.inBulk().respace(list, later, extend(list, count) - count * GAP, GAP);
                return position + GAP / 2;
            }
            long step = (end.get() - position) / (crowd + 2);
            if (step >= ROOMY) {
                writer.inBulk().respace(list, later.and(TASK.POSITION.lt(end.get())), position + step, step);
                return position + step;
            }
        }
    }
}
