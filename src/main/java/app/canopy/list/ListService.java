package app.canopy.list;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.account.AccountSetup;
import app.canopy.account.Rights;
import app.canopy.change.Action;
import app.canopy.change.ActionKind;
import app.canopy.flag.Flag;
import app.canopy.flag.Flags;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import java.time.Clock;
import java.time.Duration;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jooq.Condition;
import org.springframework.stereotype.Service;

/**
 * What users do with lists. Every call checks the acting user's rights at that moment, and a change returns the id of
 * its action, for Undo.
 */
@Service
public class ListService implements AccountSetup {

    public static final int MAX_NAME_LENGTH = 100;
    public static final int MAX_LISTS = 200;

    /** How long a deleted list or task can be restored. */
    public static final Duration TRASH_TIME = Duration.ofDays(30);

    private final Database database;
    private final Clock clock;

    public ListService(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @Override
    public void setUp(Transaction transaction, UUID account) {
        var inbox = new TaskList(
                UUID.randomUUID(), Optional.empty(), Colour.GREEN, Optional.empty(), false, Membership.OWNER);
        UnitOfWork.runIn(transaction, Action.byServer(ActionKind.CREATE_LIST, clock.instant()), work -> {
            new ListWriter(work).create(inbox, account);
            return inbox;
        });
    }

    /** In the user's own order, archived ones included; none once the user is disabled. */
    public List<ListState> lists(UUID actor) {
        return new Lists(database.sql()).matching(Lists.readableBy(actor));
    }

    /** With a currency it is a shopping list. */
    public TaskList create(UUID actor, String typedName, Colour colour, Optional<Currency> currency) {
        TaskList list = TaskList.newList(typedName, colour, currency, false);
        run(actor, ActionKind.CREATE_LIST, work -> {
            Rights.requireUser(work.sql(), actor);
            if (currency.isPresent()) {
                Flags.of(work.sql(), actor).require(Flag.SHOPPING_LISTS);
            }
            new MemberWriter(work).requireRoom(actor, 1, "lists.tooMany");
            new ListWriter(work).create(list, actor);
        });
        return list;
    }

    /** Changes only what differs from {@code seen}, and refuses to replace a name that the user has not seen. */
    public UUID change(UUID actor, TaskList seen, String typedName, Colour colour) {
        Optional<String> name = Optional.of(TaskList.checkedName(typedName));
        return run(actor, ActionKind.EDIT_LIST, work -> {
            TaskList list = work.managed(seen.id());
            if (!name.equals(seen.name()) && !name.equals(list.name())) {
                if (!list.name().equals(seen.name())) {
                    throw Refusal.conflict("listName.conflict", list.title());
                }
                new ListWriter(work).rename(list.id(), name.get());
            }
            if (colour != seen.colour()) {
                new ListWriter(work).setColour(list.id(), colour);
            }
        });
    }

    /** Moves a list past its neighbour in the acting user's drawer. */
    public UUID reorder(UUID actor, UUID id, boolean up) {
        return run(actor, ActionKind.REORDER_LIST, work -> {
            TaskList list = work.readable(id);
            var members = new MemberWriter(work);
            List<TaskList> order = members.drawer();
            List<TaskList> group = order.stream()
                    .filter(other -> other.isInbox() == list.isInbox() && other.archived() == list.archived())
                    .toList();
            int from = group.indexOf(list);
            members.placeInDrawer(
                    id, order.indexOf(group.get(Math.clamp(up ? from - 1 : from + 1, 0, group.size() - 1))));
        });
    }

    /** An archived list is read-only, and its tasks leave Today, Upcoming and the like. */
    public UUID setArchived(UUID actor, UUID list, boolean archived) {
        return run(
                actor,
                archived ? ActionKind.ARCHIVE_LIST : ActionKind.UNARCHIVE_LIST,
                work -> new ListWriter(work).setArchived(work.managed(list).id(), archived));
    }

    public UUID delete(UUID actor, UUID list) {
        return run(
                actor,
                ActionKind.DELETE_LIST,
                work -> new ListWriter(work).moveToTrash(work.managed(list).id()));
    }

    /** The deleted lists that the acting user can restore. */
    public List<TaskList> deleted(UUID actor) {
        Condition restorable = Lists.memberIs(actor)
                .and(LIST_MEMBER.ROLE.eq(Membership.OWNER.name()))
                .and(TASK_LIST.DELETED_AT.gt(clock.instant().minus(TRASH_TIME)));
        return new Lists(database.sql())
                .matching(restorable).stream().map(ListState::list).toList();
    }

    public UUID restore(UUID actor, UUID list) {
        return run(actor, ActionKind.RESTORE_LIST, work -> new ListWriter(work).restore(list));
    }

    private UUID run(UUID actor, ActionKind kind, Consumer<UnitOfWork> command) {
        return UnitOfWork.perform(database, Action.by(actor, kind, clock.instant()), command);
    }
}
