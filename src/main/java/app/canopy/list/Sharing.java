package app.canopy.list;

import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.account.ActiveAccount;
import app.canopy.change.Action;
import app.canopy.change.ActionKind;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import java.time.Clock;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.springframework.stereotype.Service;

/**
 * Who is on a list. Owners decide that; anyone may leave; the last owner who can sign in stays. A change returns the id
 * of its action, for Undo.
 */
@Service
public class Sharing {

    public static final int MAX_MEMBERS = 100;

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

    public UUID share(UUID actor, UUID list, String username, Membership membership) {
        return run(actor, ActionKind.SHARE, work -> {
            work.managed(list);
            UUID account = ActiveAccount.invitedOrActive(work.sql(), username)
                    .orElseThrow(() -> Refusal.invalid("member.unknown"));
            var members = new MemberWriter(work);
            if (members.roleOf(list, account).isPresent()) {
                throw Refusal.invalid("member.already");
            }
            members.setRole(list, account, Optional.of(membership));
        });
    }

    /** Someone who is not on the list stays off it. */
    public UUID setMembership(UUID actor, UUID list, UUID member, Membership membership) {
        return run(actor, ActionKind.CHANGE_ROLE, work -> {
            work.managed(list);
            var members = new MemberWriter(work);
            members.setRole(list, member, members.roleOf(list, member).map(present -> membership));
        });
    }

    public UUID remove(UUID actor, UUID list, UUID member) {
        return run(
                actor,
                ActionKind.REMOVE_MEMBER,
                work -> new MemberWriter(work).setRole(work.managed(list).id(), member, Optional.empty()));
    }

    public UUID leave(UUID actor, UUID list) {
        return run(
                actor,
                ActionKind.LEAVE,
                work -> new MemberWriter(work).setRole(work.readable(list).id(), actor, Optional.empty()));
    }

    private UUID run(UUID actor, ActionKind kind, Consumer<UnitOfWork> command) {
        return UnitOfWork.perform(database, Action.by(actor, kind, clock.instant()), command);
    }
}
