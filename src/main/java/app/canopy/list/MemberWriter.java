package app.canopy.list;

import static app.canopy.schema.Tables.LIST_MEMBER;

import app.canopy.change.Entity;
import app.canopy.change.Entry;
import app.canopy.platform.Refusal;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;

/** Writes the members of lists, and notes each change in its unit of work. The caller has checked the actor's rights. */
public final class MemberWriter {

    /** Null in the log for someone who is not on the list. */
    public static final String ROLE = "role";

    /** Where the list stands among the member's own, from 0. */
    public static final String DRAWER_PLACE = "drawer place";

    /** Held to count or order a user's lists, which no one list's lock covers. It is taken after those. */
    private static final String DRAWERS = "drawers";

    private final UnitOfWork work;

    public MemberWriter(UnitOfWork work) {
        this.work = work;
    }

    public Optional<Membership> roleOf(UUID list, UUID account) {
        return Optional.ofNullable(work.locked(list).stored().members().get(account));
    }

    /** Adds a member, changes their role or, with no role, removes them. The last owner who can sign in stays. */
    public void setRole(UUID list, UUID account, Optional<Membership> role) {
        Optional<Membership> before = roleOf(list, account);
        if (before.isEmpty() && role.isPresent()) {
            if (work.locked(list).stored().members().size() >= Sharing.MAX_MEMBERS) {
                throw Refusal.invalid("member.tooMany", Sharing.MAX_MEMBERS);
            }
            requireRoom(account, 1, "member.tooManyLists");
        }
        if (role.isEmpty() && account.equals(work.actor())) {
            int place = drawer().stream().map(TaskList::id).toList().indexOf(list);
            note(list, new Entry(Entity.MEMBER, account, DRAWER_PLACE, String.valueOf(place), null));
        }
        store(list, account, role);
        if (before.equals(Optional.of(Membership.OWNER))
                && !work.locked(list).stored().hasActiveOwner()) {
            throw Refusal.invalid("members.lastOwner");
        }
    }

    /** Takes off an account that is being deleted. If others stay, the one with the most rights owns the list. */
    public void handOver(UUID list, UUID account) {
        store(list, account, Optional.empty());
        new Members(work.sql())
                .of(list).stream()
                        .min(Comparator.comparing(Member::membership))
                        .ifPresent(heir -> store(list, heir.id(), Optional.of(Membership.OWNER)));
    }

    /** Refuses, with the given reason, if the user cannot have that many more lists. */
    public void requireRoom(UUID account, int more, String reason) {
        work.transaction().lock(DRAWERS);
        if (more > 0 && new Members(work.sql()).listCount(account) + more > ListService.MAX_LISTS) {
            throw Refusal.invalid(reason, ListService.MAX_LISTS);
        }
    }

    /** The actor's lists in their order, which then stays as it is until the action ends. */
    List<TaskList> drawer() {
        work.transaction().lock(DRAWERS);
        return new Lists(work.sql())
                .matching(Lists.readableBy(work.actor())).stream()
                        .map(ListState::list)
                        .toList();
    }

    public void placeInDrawer(UUID list, int place) {
        List<UUID> order = new ArrayList<>(drawer().stream().map(TaskList::id).toList());
        int from = order.indexOf(list);
        int to = Math.min(place, order.size() - 1);
        if (from < 0 || from == to) {
            return;
        }
        order.add(to, order.remove(from));
        for (int index = 0; index < order.size(); index++) {
            work.sql()
                    .update(LIST_MEMBER)
                    .set(LIST_MEMBER.POSITION, index + 1)
                    .where(only(order.get(index), work.actor()))
                    .execute();
        }
        note(list, new Entry(Entity.MEMBER, work.actor(), DRAWER_PLACE, String.valueOf(from), String.valueOf(to)));
    }

    /** Noted even if nothing changes, since an owner who removes someone who has just left means them to stay away. */
    void store(UUID list, UUID account, Optional<Membership> role) {
        Optional<Membership> before = roleOf(list, account);
        if (role.isEmpty()) {
            work.sql().deleteFrom(LIST_MEMBER).where(only(list, account)).execute();
        } else if (before.isPresent()) {
            work.sql()
                    .update(LIST_MEMBER)
                    .set(LIST_MEMBER.ROLE, role.get().name())
                    .where(only(list, account))
                    .execute();
        } else {
            work.sql()
                    .insertInto(LIST_MEMBER)
                    .set(LIST_MEMBER.LIST_ID, list)
                    .set(LIST_MEMBER.ACCOUNT_ID, account)
                    .set(LIST_MEMBER.ROLE, role.get().name())
                    .set(LIST_MEMBER.POSITION, new Members(work.sql()).lastPosition(account) + 1)
                    .execute();
        }
        note(
                list,
                new Entry(
                        Entity.MEMBER,
                        account,
                        ROLE,
                        before.map(Enum::name).orElse(null),
                        role.map(Enum::name).orElse(null)));
    }

    private void note(UUID list, Entry entry) {
        LockedList locked = work.locked(list);
        locked.changedTo(new Lists(work.sql()).withIds(List.of(list)).getFirst());
        work.log().note(locked.next(), entry);
    }

    private static Condition only(UUID list, UUID account) {
        return LIST_MEMBER.LIST_ID.eq(list).and(LIST_MEMBER.ACCOUNT_ID.eq(account));
    }
}
