package app.canopy.list;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.account.AccountRemoval;
import app.canopy.platform.db.Transaction;
import java.util.Comparator;
import java.util.List;
import java.util.UUID;
import org.jooq.DSLContext;
import org.springframework.stereotype.Service;

/** When an account is deleted, its own lists go with it, and each list that others are on keeps an owner. */
@Service
class ListHandover implements AccountRemoval {
    @Override
    public void beforeRemoval(Transaction transaction, UUID account) {
        DSLContext sql = transaction.sql();
        var members = new Members(sql);
        List<UUID> lists = sql.select(LIST_MEMBER.LIST_ID)
                .from(LIST_MEMBER)
                .where(LIST_MEMBER.ACCOUNT_ID.eq(account))
                .fetch(LIST_MEMBER.LIST_ID);
        for (UUID list : lists.stream().sorted().toList()) {
            Lists.lock(transaction, list, LIST_MEMBER.ACCOUNT_ID.eq(account));
            members.remove(list, account);
            members.of(list).stream()
                    .min(Comparator.comparing(Member::membership))
                    .ifPresentOrElse(
                            heir -> members.setMembership(list, heir.id(), Membership.OWNER),
                            () -> sql.deleteFrom(TASK_LIST)
                                    .where(TASK_LIST.ID.eq(list))
                                    .execute());
        }
    }
}
