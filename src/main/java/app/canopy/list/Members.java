package app.canopy.list;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK_LIST;

import java.util.List;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Reads the stored members of lists. */
final class Members {

    private final DSLContext sql;

    Members(DSLContext sql) {
        this.sql = sql;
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

    int listCount(UUID account) {
        return sql.fetchCount(
                LIST_MEMBER.join(TASK_LIST).on(TASK_LIST.ID.eq(LIST_MEMBER.LIST_ID)),
                LIST_MEMBER.ACCOUNT_ID.eq(account).and(TASK_LIST.DELETED_AT.isNull()));
    }

    /** Of the last list in a user's drawer. */
    int lastPosition(UUID account) {
        return sql.select(DSL.coalesce(DSL.max(LIST_MEMBER.POSITION), 0))
                .from(LIST_MEMBER)
                .where(LIST_MEMBER.ACCOUNT_ID.eq(account))
                .fetchSingle()
                .value1();
    }
}
