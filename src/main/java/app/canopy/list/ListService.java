package app.canopy.list;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.account.AccountSetup;
import app.canopy.account.Rights;
import app.canopy.flag.Flag;
import app.canopy.flag.Flags;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import java.time.Clock;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.springframework.stereotype.Service;

/** What users do with lists. Every call checks the acting user's rights at that moment. */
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
        add(transaction, account, Optional.empty(), Colour.GREEN, Optional.empty());
    }

    /** In the user's own order, archived ones included; none once the user is disabled. */
    public List<ListState> lists(UUID actor) {
        return new Lists(database.sql()).matching(Lists.readableBy(actor));
    }

    /** With a currency it is a shopping list. */
    public TaskList create(UUID actor, String typedName, Colour colour, Optional<Currency> currency) {
        String name = checkedName(typedName);
        if (currency.filter(chosen -> chosen.getDefaultFractionDigits() < 0).isPresent()) {
            throw Refusal.invalid("currency.missing");
        }
        return database.writeResult(transaction -> {
            Rights.requireUser(transaction.sql(), actor);
            if (currency.isPresent()) {
                Flags.of(transaction.sql(), actor).require(Flag.SHOPPING_LISTS);
            }
            requireRoom(transaction, actor);
            return add(transaction, actor, Optional.of(name), colour, currency);
        });
    }

    /** Changes only what differs from {@code seen}, and refuses to replace a name that the user has not seen. */
    public void change(UUID actor, TaskList seen, String typedName, Colour colour) {
        Optional<String> name = Optional.of(checkedName(typedName));
        database.write(transaction -> {
            TaskList list = Lists.lockAsOwner(transaction, actor, seen.id());
            var lists = new Lists(transaction.sql());
            if (!name.equals(seen.name()) && !name.equals(list.name())) {
                if (!list.name().equals(seen.name())) {
                    throw Refusal.conflict("listName.conflict", list.title());
                }
                lists.set(list.id(), TASK_LIST.NAME, name.get());
            }
            if (colour != seen.colour()) {
                lists.set(list.id(), TASK_LIST.COLOUR, colour.name());
            }
        });
    }

    /** Swaps a list with its neighbour in the acting user's drawer. */
    public void reorder(UUID actor, UUID id, boolean up) {
        database.write(transaction -> {
            TaskList list = Lists.lock(transaction, actor, id).list();
            transaction.lock(Members.DRAWERS);
            List<TaskList> order = new ArrayList<>(new Lists(transaction.sql())
                    .matching(Lists.readableBy(actor)).stream()
                            .map(ListState::list)
                            .toList());
            List<TaskList> group = order.stream()
                    .filter(other -> other.isInbox() == list.isInbox() && other.archived() == list.archived())
                    .toList();
            int from = group.indexOf(list);
            TaskList neighbour = group.get(Math.clamp(up ? from - 1 : from + 1, 0, group.size() - 1));
            Collections.swap(order, order.indexOf(list), order.indexOf(neighbour));
            for (int index = 0; index < order.size(); index++) {
                new Members(transaction.sql()).setPosition(order.get(index).id(), actor, index + 1);
            }
        });
    }

    /** An archived list is read-only, and its tasks leave Today, Upcoming and the like. */
    public void setArchived(UUID actor, UUID list, boolean archived) {
        database.write(transaction -> {
            Lists.lockAsOwner(transaction, actor, list);
            new Lists(transaction.sql()).set(list, TASK_LIST.ARCHIVED, archived);
        });
    }

    public void delete(UUID actor, UUID list) {
        database.write(transaction -> {
            Lists.lockAsOwner(transaction, actor, list);
            new Lists(transaction.sql()).set(list, TASK_LIST.DELETED_AT, clock.instant());
        });
    }

    /** The deleted lists that the acting user can restore. */
    public List<TaskList> deleted(UUID actor) {
        return new Lists(database.sql())
                .matching(restorableBy(actor)).stream().map(ListState::list).toList();
    }

    public void restore(UUID actor, UUID list) {
        database.write(transaction -> {
            Lists.lock(transaction, list, restorableBy(actor));
            requireRoom(transaction, actor);
            new Lists(transaction.sql()).undelete(list);
        });
    }

    private Condition restorableBy(UUID actor) {
        return Lists.memberIs(actor)
                .and(LIST_MEMBER.ROLE.eq(Membership.OWNER.name()))
                .and(TASK_LIST.DELETED_AT.gt(clock.instant().minus(TRASH_TIME)));
    }

    private TaskList add(
            Transaction transaction, UUID owner, Optional<String> name, Colour colour, Optional<Currency> currency) {
        var list = new TaskList(UUID.randomUUID(), name, colour, currency, false, Membership.OWNER);
        new Lists(transaction.sql()).add(list, owner, clock.instant());
        new Members(transaction.sql()).add(list.id(), owner, Membership.OWNER);
        transaction.changed(TaskList.topicOf(owner));
        return list;
    }

    private static void requireRoom(Transaction transaction, UUID actor) {
        transaction.lock(Members.DRAWERS);
        if (new Members(transaction.sql()).listCount(actor) >= MAX_LISTS) {
            throw Refusal.invalid("lists.tooMany", MAX_LISTS);
        }
    }

    private static String checkedName(String typed) {
        String name = TypedText.line(typed);
        if (name.isEmpty()) {
            throw Refusal.invalid("listName.empty");
        }
        if (TypedText.length(name) > MAX_NAME_LENGTH) {
            throw Refusal.invalid("listName.tooLong", MAX_NAME_LENGTH);
        }
        return name;
    }
}
