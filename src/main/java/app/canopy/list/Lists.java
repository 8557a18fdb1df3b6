package app.canopy.list;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.account.ActiveAccount;
import app.canopy.platform.Refusal;
import java.util.Collection;
import java.util.Currency;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;

/** Reads the stored lists. */
public final class Lists {

    /** The columns that {@link #toList} reads, from a join of a list and the reader's membership. */
    public static final List<Field<?>> COLUMNS = List.of(
            TASK_LIST.ID, TASK_LIST.NAME, TASK_LIST.COLOUR, TASK_LIST.CURRENCY, TASK_LIST.ARCHIVED, LIST_MEMBER.ROLE);

    private static final List<Field<?>> FIGURES = List.of(
            TASK_LIST.TASK_COUNT,
            TASK_LIST.OPEN_COUNT,
            TASK_LIST.DONE_COUNT,
            TASK_LIST.OPEN_QUANTITY,
            TASK_LIST.OPEN_COST,
            TASK_LIST.DONE_COST,
            TASK_LIST.REVISION);

    private static final Field<Boolean> ACTIVE =
            DSL.field(ActiveAccount.is(LIST_MEMBER.ACCOUNT_ID)).as("active");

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

    /** Someone else's list is refused exactly as one that does not exist. */
    public TaskList requireReadable(UUID actor, UUID list) {
        return matching(readableBy(actor).and(TASK_LIST.ID.eq(list))).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.notFound("list.gone"))
                .list();
    }

    /** Those that exist, with their members, whoever asks. */
    public List<StoredList> withIds(Collection<UUID> ids) {
        return sql
                .select(COLUMNS)
                .select(FIGURES)
                .select(TASK_LIST.DELETED_AT, TASK_LIST.LAST_POSITION, LIST_MEMBER.ACCOUNT_ID, ACTIVE)
                .from(TASK_LIST)
                .leftJoin(LIST_MEMBER)
                .on(LIST_MEMBER.LIST_ID.eq(TASK_LIST.ID))
                .where(TASK_LIST.ID.in(ids))
                .fetchGroups(TASK_LIST.ID)
                .values()
                .stream()
                .map(Lists::toStored)
                .toList();
    }

    /**
     * SQLite has one writer at a time anyway. On PostgreSQL this is a statement of its own, because one that waits for
     * a row goes on with the members that it saw before.
     */
    void lock(Collection<UUID> ids) {
        if (sql.family() == SQLDialect.POSTGRES) {
            sql.select(TASK_LIST.ID)
                    .from(TASK_LIST)
                    .where(TASK_LIST.ID.in(ids))
                    .orderBy(TASK_LIST.ID)
                    .forNoKeyUpdate()
                    .execute();
        }
    }

    static Condition memberIs(UUID actor) {
        return LIST_MEMBER.ACCOUNT_ID.eq(actor).and(ActiveAccount.is(actor));
    }

    List<ListState> matching(Condition which) {
        return sql.select(COLUMNS)
                .select(FIGURES)
                .from(TASK_LIST)
                .join(LIST_MEMBER)
                .on(LIST_MEMBER.LIST_ID.eq(TASK_LIST.ID))
                .where(which)
                .orderBy(LIST_MEMBER.POSITION, TASK_LIST.ID)
                .limit(DSL.inline(ListService.MAX_LISTS * 2))
                .fetch(row -> new ListState(toList(row), toTally(row), row.get(TASK_LIST.REVISION)));
    }

    private static StoredList toStored(List<Record> withEachMember) {
        var members = new HashMap<UUID, Membership>();
        var active = new HashSet<UUID>();
        for (Record row : withEachMember) {
            UUID member = row.get(LIST_MEMBER.ACCOUNT_ID);
            if (member != null) {
                members.put(member, Membership.valueOf(row.get(LIST_MEMBER.ROLE)));
                if (row.get(ACTIVE)) {
                    active.add(member);
                }
            }
        }
        Record row = withEachMember.getFirst();
        return new StoredList(
                row.get(TASK_LIST.ID),
                Optional.ofNullable(row.get(TASK_LIST.NAME)),
                Colour.valueOf(row.get(TASK_LIST.COLOUR)),
                Optional.ofNullable(row.get(TASK_LIST.CURRENCY)).map(Currency::getInstance),
                row.get(TASK_LIST.ARCHIVED),
                Optional.ofNullable(row.get(TASK_LIST.DELETED_AT)),
                toTally(row),
                row.get(TASK_LIST.REVISION),
                row.get(TASK_LIST.LAST_POSITION),
                Map.copyOf(members),
                Set.copyOf(active));
    }

    private static Tally toTally(Record row) {
        return new Tally(
                row.get(TASK_LIST.TASK_COUNT),
                row.get(TASK_LIST.OPEN_COUNT),
                row.get(TASK_LIST.DONE_COUNT),
                row.get(TASK_LIST.OPEN_QUANTITY),
                row.get(TASK_LIST.OPEN_COST),
                row.get(TASK_LIST.DONE_COST));
    }
}
