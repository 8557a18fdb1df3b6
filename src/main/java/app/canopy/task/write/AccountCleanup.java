package app.canopy.task.write;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;

import app.canopy.account.AccountRemoval;
import app.canopy.change.Action;
import app.canopy.change.ActionKind;
import app.canopy.list.ListWriter;
import app.canopy.list.LockedList;
import app.canopy.list.MemberWriter;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.db.Transaction;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskWriter;
import java.time.Clock;
import java.util.Set;
import java.util.UUID;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/**
 * When an account is deleted, the lists that only it is on go with it, each other list keeps an owner, and its tasks
 * there are unassigned. The log keeps no value of what has gone.
 */
@Service
class AccountCleanup implements AccountRemoval {

    private final Clock clock;

    AccountCleanup(Clock clock) {
        this.clock = clock;
    }

    @Override
    public void beforeRemoval(Transaction transaction, UUID account) {
        UnitOfWork.runIn(transaction, Action.byServer(ActionKind.REMOVE_ACCOUNT, clock.instant()), work -> {
            work.lock(work.sql()
                    .select(LIST_MEMBER.LIST_ID)
                    .from(LIST_MEMBER)
                    .where(LIST_MEMBER.ACCOUNT_ID.eq(account))
                    .union(DSL.select(TASK.LIST_ID).from(TASK).where(TASK.ASSIGNEE_ID.eq(account)))
                    .fetch(LIST_MEMBER.LIST_ID));
            work.lockedLists().forEach(list -> leave(work, list, account));
            work.log().eraseValues(DSL.select(DSL.val(account)));
            work.log().eraseValue(TaskField.ASSIGNEE.name(), account.toString());
            return account;
        });
    }

    private static void leave(UnitOfWork work, LockedList list, UUID account) {
        Set<UUID> members = list.stored().members().keySet();
        if (members.equals(Set.of(account))) {
            // A task that was moved here has a past in the log of another list.
            work.log().eraseValues(DSL.select(TASK.ID).from(TASK).where(TASK.LIST_ID.eq(list.id())));
            new ListWriter(work).erase(list.id());
            return;
        }
        new TaskWriter(work).inBulk().unassign(list.id(), account);
        if (members.contains(account)) {
            new MemberWriter(work).handOver(list.id(), account);
        }
    }
}
