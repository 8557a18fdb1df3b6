package app.canopy.list.undo;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static java.util.Objects.requireNonNull;

import app.canopy.change.ActionKind;
import app.canopy.change.ChangeLog;
import app.canopy.change.Entity;
import app.canopy.change.Entry;
import app.canopy.change.LaterChanges;
import app.canopy.change.Revision;
import app.canopy.list.Colour;
import app.canopy.list.ListWriter;
import app.canopy.list.MemberWriter;
import app.canopy.list.Membership;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import java.time.Duration;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** Takes back what an action did to lists themselves and to their members. */
final class ListReverter {

    /** Someone who leaves has no rights any more, so they can take it back only for a moment. */
    private static final Duration TIME_TO_REJOIN = Duration.ofMinutes(5);

    private static final Set<ActionKind> OWNERS_DECISIONS =
            Set.of(ActionKind.SHARE, ActionKind.CHANGE_ROLE, ActionKind.REMOVE_MEMBER);

    /** An action changes no more of one list. */
    private static final int MAX_ENTRIES = 10;

    private final Reversal reversal;
    private final UnitOfWork work;
    private final Revision revision;
    private final UUID list;
    private final LaterChanges later;
    private final ListWriter lists;
    private final MemberWriter members;

    ListReverter(Reversal reversal, Revision revision) {
        this.reversal = reversal;
        this.revision = revision;
        work = reversal.work();
        list = revision.list();
        later = reversal.laterIn(List.of(list));
        lists = new ListWriter(work);
        members = new MemberWriter(work);
    }

    void revert() {
        List<Entry> entries =
                new ChangeLog(work.sql()).entries(revision, CHANGE_ENTRY.ENTITY.ne(Entity.TASK.name()), MAX_ENTRIES);
        boolean made = entries.stream().anyMatch(entry -> entry.field().equals(Entry.CREATED));
        boolean whole = true;
        if (made) {
            whole = deleteIfUntouched();
        } else {
            // A member's role comes back before the list's place in their drawer.
            for (Entry entry : entries.reversed()) {
                whole &= entry.entity() == Entity.LIST ? revertField(entry) : revertMember(entry);
            }
        }
        Optional<String> name = work.locked(list).stored().name();
        if (!entries.isEmpty()) {
            reversal.about(name.map(Message::quoted).orElse(Message.of("inbox")));
        }
        if (!whole) {
            reversal.leave(list, name);
        }
    }

    /** False if the field stays as it is. */
    private boolean revertField(Entry entry) {
        String before = entry.before();
        if (entry.field().equals(ListWriter.DELETED)) {
            return before == null ? restore(entry) : deleteIfUntouched();
        }
        work.managed(list);
        String now = lists.logged(list, entry.field());
        if (before == null || later.touch(entry) || !Objects.equals(now, entry.after())) {
            return Objects.equals(now, before);
        }
        switch (entry.field()) {
            case ListWriter.NAME -> lists.rename(list, before);
            case ListWriter.COLOUR -> lists.setColour(list, Colour.valueOf(before));
            case ListWriter.ARCHIVED -> lists.setArchived(list, Boolean.parseBoolean(before));
            default -> throw new IllegalStateException("A list has no field " + entry.field());
        }
        return true;
    }

    private boolean restore(Entry entry) {
        if (work.locked(list).stored().deletedAt().isEmpty()) {
            work.managed(list);
            return true;
        }
        if (later.touch(entry)) {
            throw Refusal.notFound("list.gone");
        }
        lists.restore(list);
        return true;
    }

    private boolean deleteIfUntouched() {
        work.managed(list);
        if (!later.isEmpty()) {
            return false;
        }
        lists.moveToTrash(list);
        return true;
    }

    private boolean revertMember(Entry entry) {
        if (entry.field().equals(MemberWriter.DRAWER_PLACE)) {
            if (reversal.action().kind() == ActionKind.REORDER_LIST) {
                work.readable(list);
            }
            members.placeInDrawer(list, Integer.parseInt(requireNonNull(entry.before())));
            return true;
        }
        Optional<Membership> before = Optional.ofNullable(entry.before()).map(Membership::valueOf);
        if (reversal.action().kind() != ActionKind.LEAVE) {
            work.managed(list);
        } else if (before.isPresent()) {
            requireRightToRejoin();
        } else {
            work.readable(list);
        }
        Optional<Membership> now = members.roleOf(list, entry.id());
        if (now.equals(before)) {
            return true;
        }
        if (later.touch(entry) || !Objects.equals(now.map(Enum::name).orElse(null), entry.after())) {
            return false;
        }
        members.setRole(list, entry.id(), before);
        return true;
    }

    /** Refused once an owner has changed the members, so that it cannot overrule them. */
    private void requireRightToRejoin() {
        if (work.locked(list).stored().deletedAt().isPresent()) {
            throw Refusal.notFound("list.gone");
        }
        if (work.now().isAfter(reversal.action().at().plus(TIME_TO_REJOIN))
                || new ChangeLog(work.sql()).anyAfter(revision, OWNERS_DECISIONS)) {
            throw Refusal.forbidden();
        }
    }
}
