package app.canopy.task.store;

import static app.canopy.schema.Tables.TASK;

import app.canopy.list.LockedList;
import app.canopy.list.Tally;
import app.canopy.platform.Refusal;
import app.canopy.task.Limits;
import java.util.Currency;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Records;
import org.jooq.impl.DSL;

/** What tasks add to the tally of their list: one task from its values, or many in the database. */
final class Tallies {

    private Tallies() {}

    static Tally of(StoredTask task, LockedList list) {
        if (!task.isPresent()) {
            return Tally.NONE;
        }
        if (task.place().parent().isPresent()) {
            return new Tally(1, 0, 0, 0, 0, 0);
        }
        int quantity = task.get(TaskField.QUANTITY);
        long cost = quantity * task.priceIn(list.stored().currency()).orElse(0L);
        return task.done() ? new Tally(1, 0, 1, 0, 0, cost) : new Tally(1, 1, 0, quantity, cost, 0);
    }

    /** Of those tasks that match and are in the list. */
    static Tally of(DSLContext sql, Condition which, LockedList list) {
        Condition open = TASK.PARENT_ID.isNull().and(TASK.DONE.isFalse());
        Condition done = TASK.PARENT_ID.isNull().and(TASK.DONE.isTrue());
        Condition priced = TASK.PRICE_CURRENCY.eq(
                list.stored().currency().map(Currency::getCurrencyCode).orElse(""));
        Field<Long> cost = TASK.UNIT_PRICE.times(TASK.QUANTITY);
        return sql.select(
                        DSL.count(),
                        DSL.count().filterWhere(open),
                        DSL.count().filterWhere(done),
                        sum(TASK.QUANTITY, open),
                        sum(cost, open.and(priced)),
                        sum(cost, done.and(priced)))
                .from(TASK)
                .where(
                        which,
                        TaskSnapshots.STILL_PRESENT,
                        TaskSnapshots.unindexed(TASK.LIST_ID).eq(list.id()))
                .fetchSingle(Records.mapping(Tally::new));
    }

    /** Refuses to make a full list longer. */
    static void add(LockedList list, Tally difference) {
        list.addToTally(difference);
        if (difference.tasks() > 0 && list.tally().tasks() > Limits.TASKS_IN_LIST) {
            throw Refusal.invalid("list.full", Limits.TASKS_IN_LIST);
        }
    }

    private static Field<Long> sum(Field<? extends Number> column, Condition which) {
        return DSL.coalesce(DSL.sum(column).filterWhere(which).cast(Long.class), 0L);
    }
}
