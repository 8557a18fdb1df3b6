package app.canopy.task;

import static app.canopy.schema.Tables.TASK;

import app.canopy.list.ListState;
import app.canopy.list.Lists;
import app.canopy.list.Tally;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Record;
import org.jooq.impl.DSL;

/**
 * The commonest write, in the fewest statements: ticking one top-level task that neither repeats nor has subtasks. It
 * saves the same as {@link Ticking}'s general way, which takes over whenever this one declines.
 */
final class PlainTicks {

    private static final Condition PLAIN = plain();

    private PlainTicks() {}

    /** Empty, with no task changed, unless the task is still plain, in the same list, and the user's to tick. */
    static Optional<Tick> attempt(Database database, UUID actor, Task seen, boolean done, UUID id) {
        if (seen.parent().isPresent()
                || seen.repeat().isPresent()
                || seen.subtasks().total() > 0) {
            return Optional.empty();
        }
        try {
            return database.writeDetailed(transaction -> tick(transaction, actor, seen, done, id));
        } catch (Refusal refusal) {
            // The task may have moved to a list where the user has other rights.
            return Optional.empty();
        }
    }

    private static Optional<Tick> tick(Transaction transaction, UUID actor, Task seen, boolean done, UUID id) {
        UUID list = seen.list().id();
        ListState state = Lists.lock(transaction, actor, list);
        if (!state.list().canEdit()) {
            throw Refusal.forbidden();
        }
        int changed = transaction
                .sql()
                .update(TASK)
                .set(TASK.DONE, done)
                .set(TASK.TICK_ID, id)
                .where(
                        TASK.ID.eq(seen.id()),
                        Tasks.unindexed(TASK.LIST_ID).eq(list),
                        TASK.DONE.eq(DSL.inline(!done)),
                        PLAIN)
                .execute();
        if (changed == 0) {
            // Rolls the lock's new revision back, so that nobody reads the list again for nothing.
            throw Refusal.notFound("task.gone");
        }
        // Faster in SQLite than a "returning" clause.
        Record row = transaction
                .sql()
                .select(
                        TASK.QUANTITY,
                        TASK.UNIT_PRICE,
                        TASK.PRICE_CURRENCY,
                        TASK.DUE_DATE,
                        TASK.DUE_TIME,
                        TASK.DUE_ZONE)
                .from(TASK)
                .where(TASK.ID.eq(seen.id()))
                .fetchSingle();
        int quantity = row.get(TASK.QUANTITY);
        Optional<Long> price = TaskReader.toPrice(row, state.list());
        Tally tally = state.tally().plus(Task.share(quantity, price, done)).minus(Task.share(quantity, price, !done));
        new Lists(transaction.sql()).setTally(list, tally);
        return Optional.of(new Tick(list, state.revision(), tally, seen.id(), done, TaskReader.toDue(row)));
    }

    private static Condition plain() {
        var child = TASK.as("child");
        return DSL.and(
                Tasks.STILL_PRESENT,
                TASK.PARENT_ID.isNull(),
                TASK.REPEAT_RULE.isNull(),
                DSL.notExists(DSL.selectOne().from(child).where(child.PARENT_ID.eq(TASK.ID))));
    }
}
