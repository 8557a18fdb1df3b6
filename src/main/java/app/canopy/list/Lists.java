package app.canopy.list;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.account.ActiveAccount;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Transaction;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SelectWhereStep;
import org.jooq.impl.DSL;

/** The stored lists. It is public for the storage of tasks, which checks rights and keeps the tallies through it. */
public final class Lists {

    /** The columns that {@link #toList} reads, from a join of a list and the reader's membership. */
    public static final List<Field<?>> COLUMNS = List.of(
            TASK_LIST.ID, TASK_LIST.NAME, TASK_LIST.COLOUR, TASK_LIST.CURRENCY, TASK_LIST.ARCHIVED, LIST_MEMBER.ROLE);

    private final DSLContext sql;

    public Lists(DSLContext sql) {
        this.sql = sql;
    }

    /** Limits a join of lists and members to what the acting user may read now. */
    public static Condition readableBy(UUID actor) {
        return memberIs(actor).and(TASK_LIST.DELETED_AT.isNull());
    }

    public static TaskList toList(Record row) {
        return new TaskList(
                row.get(TASK_LIST.ID),
                Optional.ofNullable(row.get(TASK_LIST.NAME)),
                Colour.valueOf(row.get(TASK_LIST.COLOUR)),
                Optional.ofNullable(row.get(TASK_LIST.CURRENCY)).map(Currency::getInstance),
                row.get(TASK_LIST.ARCHIVED),
                Membership.valueOf(row.get(LIST_MEMBER.ROLE)));
    }

    /**
     * Starts a change to a list: waits for other writers, and has its members told after the commit. Someone else's list
     * is refused exactly as one that does not exist.
     */
    public static ListState lock(Transaction transaction, UUID actor, UUID list) {
        return lock(transaction, list, readableBy(actor));
    }

    static ListState lock(Transaction transaction, UUID list, Condition visible) {
        DSLContext sql = transaction.sql();
        new Lists(sql).revise(list, TASK_LIST.REVISION);
        ListState state = new Lists(sql)
                .selectStates()
                .where(visible, TASK_LIST.ID.eq(list))
                .fetchOptional(Lists::toState)
                .orElseThrow(() -> Refusal.notFound("list.gone"));
        new Members(sql).idsIn(list).forEach(member -> transaction.changed(TaskList.topicOf(member)));
        return state;
    }

    static TaskList lockAsOwner(Transaction transaction, UUID actor, UUID id) {
        TaskList list = lock(transaction, actor, id).list();
        if (!list.canManage()) {
            throw Refusal.forbidden();
        }
        return list;
    }

    public void setTally(UUID list, Tally tally) {
        sql.update(TASK_LIST)
                .set(TASK_LIST.TASK_COUNT, tally.tasks())
                .set(TASK_LIST.OPEN_COUNT, tally.open())
                .set(TASK_LIST.DONE_COUNT, tally.done())
                .set(TASK_LIST.OPEN_QUANTITY, tally.openQuantity())
                .set(TASK_LIST.OPEN_COST, tally.openCost())
                .set(TASK_LIST.DONE_COST, tally.doneCost())
                .where(TASK_LIST.ID.eq(list))
                .execute();
    }

    static Condition memberIs(UUID actor) {
        return LIST_MEMBER.ACCOUNT_ID.eq(actor).and(ActiveAccount.is(actor));
    }

    List<ListState> matching(Condition which) {
        return selectStates()
                .where(which)
                .orderBy(LIST_MEMBER.POSITION, TASK_LIST.ID)
                .limit(DSL.inline(ListService.MAX_LISTS * 2))
                .fetch(Lists::toState);
    }

    private SelectWhereStep<Record> selectStates() {
        return sql.select(COLUMNS)
                .select(
                        TASK_LIST.TASK_COUNT,
                        TASK_LIST.OPEN_COUNT,
                        TASK_LIST.DONE_COUNT,
                        TASK_LIST.OPEN_QUANTITY,
                        TASK_LIST.OPEN_COST,
                        TASK_LIST.DONE_COST,
                        TASK_LIST.REVISION)
                .from(TASK_LIST)
                .join(LIST_MEMBER)
                .on(LIST_MEMBER.LIST_ID.eq(TASK_LIST.ID));
    }

    private static ListState toState(Record row) {
        return new ListState(
                toList(row),
                new Tally(
                        row.get(TASK_LIST.TASK_COUNT),
                        row.get(TASK_LIST.OPEN_COUNT),
                        row.get(TASK_LIST.DONE_COUNT),
                        row.get(TASK_LIST.OPEN_QUANTITY),
                        row.get(TASK_LIST.OPEN_COST),
                        row.get(TASK_LIST.DONE_COST)),
                row.get(TASK_LIST.REVISION));
    }

    void add(TaskList list, UUID owner, Instant now) {
        sql.insertInto(TASK_LIST)
                .set(TASK_LIST.ID, list.id())
                .set(TASK_LIST.NAME, list.name().orElse(null))
                .set(TASK_LIST.INBOX_OF, list.isInbox() ? owner : null)
                .set(TASK_LIST.COLOUR, list.colour().name())
                .set(
                        TASK_LIST.CURRENCY,
                        list.currency().map(Currency::getCurrencyCode).orElse(null))
                .set(TASK_LIST.ARCHIVED, false)
                .set(TASK_LIST.TASK_COUNT, 0)
                .set(TASK_LIST.OPEN_COUNT, 0)
                .set(TASK_LIST.DONE_COUNT, 0)
                .set(TASK_LIST.OPEN_QUANTITY, 0L)
                .set(TASK_LIST.OPEN_COST, 0L)
                .set(TASK_LIST.DONE_COST, 0L)
                .set(TASK_LIST.REVISION, 0L)
                .set(TASK_LIST.LAST_POSITION, 0L)
                .set(TASK_LIST.CREATED_AT, now)
                .execute();
    }

    <V> void set(UUID list, Field<V> column, V value) {
        sql.update(TASK_LIST).set(column, value).where(TASK_LIST.ID.eq(list)).execute();
    }

    /** Raises a counter, which also locks the list. */
    void revise(UUID list, Field<Long> counter) {
        sql.update(TASK_LIST)
                .set(counter, counter.plus(1))
                .where(TASK_LIST.ID.eq(list))
                .execute();
    }

    /** Empty for a list that is deleted. */
    Optional<Long> sharingRevision(UUID list) {
        return sql.select(TASK_LIST.SHARING_REVISION)
                .from(TASK_LIST)
                .where(TASK_LIST.ID.eq(list), TASK_LIST.DELETED_AT.isNull())
                .fetchOptional(TASK_LIST.SHARING_REVISION);
    }

    void undelete(UUID list) {
        sql.update(TASK_LIST)
                .setNull(TASK_LIST.DELETED_AT)
                .where(TASK_LIST.ID.eq(list))
                .execute();
    }
}
