package app.canopy.task;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.account.ActiveAccount;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;

/** The stored lists and their members. */
final class Lists {

    private final DSLContext sql;

    Lists(DSLContext sql) {
        this.sql = sql;
    }

    void addInbox(UUID owner, Instant now) {
        UUID id = UUID.randomUUID();
        sql.insertInto(TASK_LIST)
                .set(TASK_LIST.ID, id)
                .set(TASK_LIST.INBOX_OF, owner)
                .set(TASK_LIST.OPEN_COUNT, 0)
                .set(TASK_LIST.DONE_COUNT, 0)
                .set(TASK_LIST.REVISION, 0L)
                .set(TASK_LIST.LAST_POSITION, 0L)
                .set(TASK_LIST.CREATED_AT, now)
                .execute();
        sql.insertInto(LIST_MEMBER)
                .set(LIST_MEMBER.LIST_ID, id)
                .set(LIST_MEMBER.ACCOUNT_ID, owner)
                .set(LIST_MEMBER.ROLE, TaskList.Membership.OWNER.name())
                .execute();
    }

    Optional<TaskList> inboxOf(UUID actor) {
        return seenBy(actor, TASK_LIST.INBOX_OF.eq(actor));
    }

    Optional<TaskList> withId(UUID actor, UUID list) {
        return seenBy(actor, TASK_LIST.ID.eq(list));
    }

    List<UUID> members(UUID list) {
        return sql.select(LIST_MEMBER.ACCOUNT_ID)
                .from(LIST_MEMBER)
                .where(LIST_MEMBER.LIST_ID.eq(list))
                .fetch(LIST_MEMBER.ACCOUNT_ID);
    }

    /** Also locks the list's row, so that writes to one list take turns. */
    void raiseRevision(UUID list) {
        sql.update(TASK_LIST)
                .set(TASK_LIST.REVISION, TASK_LIST.REVISION.plus(1))
                .where(TASK_LIST.ID.eq(list))
                .execute();
    }

    long nextPosition(UUID list) {
        return sql.update(TASK_LIST)
                .set(TASK_LIST.LAST_POSITION, TASK_LIST.LAST_POSITION.plus(1))
                .where(TASK_LIST.ID.eq(list))
                .returningResult(TASK_LIST.LAST_POSITION)
                .fetchSingle()
                .value1();
    }

    void count(UUID list, int moreOpen, int moreDone) {
        sql.update(TASK_LIST)
                .set(TASK_LIST.OPEN_COUNT, TASK_LIST.OPEN_COUNT.plus(moreOpen))
                .set(TASK_LIST.DONE_COUNT, TASK_LIST.DONE_COUNT.plus(moreDone))
                .where(TASK_LIST.ID.eq(list))
                .execute();
    }

    private Optional<TaskList> seenBy(UUID actor, Condition which) {
        return sql.select(
                        TASK_LIST.ID, LIST_MEMBER.ROLE, TASK_LIST.OPEN_COUNT, TASK_LIST.DONE_COUNT, TASK_LIST.REVISION)
                .from(TASK_LIST)
                .join(LIST_MEMBER)
                .on(LIST_MEMBER.LIST_ID.eq(TASK_LIST.ID))
                .where(which, LIST_MEMBER.ACCOUNT_ID.eq(actor), ActiveAccount.is(actor))
                .fetchOptional(row -> new TaskList(
                        row.value1(),
                        TaskList.Membership.valueOf(row.value2()),
                        new TaskList.Counts(row.value3(), row.value4()),
                        row.value5()));
    }
}
