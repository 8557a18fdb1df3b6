package app.canopy.list;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.account.ActiveAccount;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** The stored members of lists. */
final class Members {
    /** Held to count or order a user's lists, which no one list's lock covers. It is taken after any of those. */
    static final String DRAWERS = "drawers";

    private final DSLContext sql;

    Members(DSLContext sql) {
        this.sql = sql;
    }

    List<UUID> idsIn(UUID list) {
        return sql.select(LIST_MEMBER.ACCOUNT_ID)
                .from(LIST_MEMBER)
                .where(LIST_MEMBER.LIST_ID.eq(list))
                .fetch(LIST_MEMBER.ACCOUNT_ID);
    }

    List<Member> of(UUID list) {
        return sql.select(
                        ACCOUNT.ID,
                        ACCOUNT.USERNAME,
                        DSL.coalesce(ACCOUNT.DISPLAY_NAME, ACCOUNT.USERNAME),
                        LIST_MEMBER.ROLE)
                .from(LIST_MEMBER)
                .join(ACCOUNT)
                .on(ACCOUNT.ID.eq(LIST_MEMBER.ACCOUNT_ID))
                .where(LIST_MEMBER.LIST_ID.eq(list))
                .orderBy(ACCOUNT.USERNAME_KEY)
                .fetch(row -> new Member(row.value1(), row.value2(), row.value3(), Membership.valueOf(row.value4())));
    }

    boolean hasActiveOwner(UUID list) {
        return of(list).stream()
                .filter(member -> member.membership() == Membership.OWNER)
                .anyMatch(owner -> sql.fetchExists(DSL.selectOne().where(ActiveAccount.is(owner.id()))));
    }

    int listCount(UUID account) {
        return sql.fetchCount(
                LIST_MEMBER.join(TASK_LIST).on(TASK_LIST.ID.eq(LIST_MEMBER.LIST_ID)),
                LIST_MEMBER.ACCOUNT_ID.eq(account).and(TASK_LIST.DELETED_AT.isNull()));
    }

    /** The list goes last in the member's drawer. */
    void add(UUID list, UUID account, Membership membership) {
        int last = sql.select(DSL.coalesce(DSL.max(LIST_MEMBER.POSITION), 0))
                .from(LIST_MEMBER)
                .where(LIST_MEMBER.ACCOUNT_ID.eq(account))
                .fetchSingle()
                .value1();
        sql.insertInto(LIST_MEMBER)
                .set(LIST_MEMBER.LIST_ID, list)
                .set(LIST_MEMBER.ACCOUNT_ID, account)
                .set(LIST_MEMBER.ROLE, membership.name())
                .set(LIST_MEMBER.POSITION, last + 1)
                .execute();
    }

    void setMembership(UUID list, UUID account, Membership membership) {
        sql.update(LIST_MEMBER)
                .set(LIST_MEMBER.ROLE, membership.name())
                .where(only(list, account))
                .execute();
    }

    void setPosition(UUID list, UUID account, int position) {
        sql.update(LIST_MEMBER)
                .set(LIST_MEMBER.POSITION, position)
                .where(only(list, account))
                .execute();
    }

    void remove(UUID list, UUID account) {
        sql.deleteFrom(LIST_MEMBER).where(only(list, account)).execute();
    }

    private static Condition only(UUID list, UUID account) {
        return LIST_MEMBER.LIST_ID.eq(list).and(LIST_MEMBER.ACCOUNT_ID.eq(account));
    }
}
