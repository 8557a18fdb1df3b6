package app.canopy.list;

import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.account.ActiveAccount;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import java.time.Clock;
import java.time.Duration;
import java.util.List;
import java.util.UUID;
import org.springframework.stereotype.Service;

/** Who is on a list. Owners decide that; anyone may leave; the last owner who can sign in stays. */
@Service
public class Sharing {
    public static final int MAX_MEMBERS = 100;
    private static final Duration TIME_TO_REJOIN = Duration.ofMinutes(5);

    private final Database database;
    private final Clock clock;

    public Sharing(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** None if the acting user is not among them. */
    public List<Member> members(UUID actor, UUID list) {
        return new Lists(database.sql())
                        .matching(Lists.readableBy(actor).and(TASK_LIST.ID.eq(list)))
                        .isEmpty()
                ? List.of()
                : new Members(database.sql()).of(list);
    }

    public void share(UUID actor, UUID list, String username, Membership membership) {
        database.write(transaction -> {
            decideAsOwner(transaction, actor, list);
            UUID account = ActiveAccount.invitedOrActive(transaction.sql(), username)
                    .orElseThrow(() -> Refusal.invalid("member.unknown"));
            admit(transaction, list, account, membership);
        });
    }

    public void setMembership(UUID actor, UUID list, UUID member, Membership membership) {
        database.write(transaction -> {
            decideAsOwner(transaction, actor, list);
            new Members(transaction.sql()).setMembership(list, member, membership);
            requireOwner(transaction, list);
        });
    }

    public void remove(UUID actor, UUID list, UUID member) {
        database.write(transaction -> {
            decideAsOwner(transaction, actor, list);
            new Members(transaction.sql()).remove(list, member);
            requireOwner(transaction, list);
        });
    }

    public Departure leave(UUID actor, UUID list) {
        return database.writeResult(transaction -> {
            Membership membership = Lists.lock(transaction, actor, list).list().membership();
            new Members(transaction.sql()).remove(list, actor);
            if (membership == Membership.OWNER) {
                requireOwner(transaction, list);
            }
            long revision = new Lists(transaction.sql()).sharingRevision(list).orElseThrow();
            return new Departure(list, actor, membership, clock.instant(), revision);
        });
    }

    /** Refused once an owner has changed the members, so that it cannot overrule them. */
    public void rejoin(UUID actor, Departure departure) {
        if (!departure.member.equals(actor) || clock.instant().isAfter(departure.at.plus(TIME_TO_REJOIN))) {
            throw Refusal.forbidden();
        }
        database.write(transaction -> {
            var lists = new Lists(transaction.sql());
            lists.revise(departure.list, TASK_LIST.REVISION);
            if (lists.sharingRevision(departure.list).orElseThrow(() -> Refusal.notFound("list.gone"))
                    != departure.sharingRevision) {
                throw Refusal.forbidden();
            }
            admit(transaction, departure.list, actor, departure.membership);
            Lists.lock(transaction, actor, departure.list);
        });
    }

    private static void decideAsOwner(Transaction transaction, UUID actor, UUID list) {
        Lists.lockAsOwner(transaction, actor, list);
        new Lists(transaction.sql()).revise(list, TASK_LIST.SHARING_REVISION);
    }

    private static void admit(Transaction transaction, UUID list, UUID account, Membership membership) {
        var members = new Members(transaction.sql());
        List<UUID> present = members.idsIn(list);
        if (present.contains(account)) {
            throw Refusal.invalid("member.already");
        }
        if (present.size() >= MAX_MEMBERS) {
            throw Refusal.invalid("member.tooMany", MAX_MEMBERS);
        }
        transaction.lock(Members.DRAWERS);
        if (members.listCount(account) >= ListService.MAX_LISTS) {
            throw Refusal.invalid("member.tooManyLists", ListService.MAX_LISTS);
        }
        members.add(list, account, membership);
        transaction.changed(TaskList.topicOf(account));
    }

    private static void requireOwner(Transaction transaction, UUID list) {
        if (!new Members(transaction.sql()).hasActiveOwner(list)) {
            throw Refusal.invalid("members.lastOwner");
        }
    }
}
