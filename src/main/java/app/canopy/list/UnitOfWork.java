package app.canopy.list;

import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.change.Action;
import app.canopy.change.LogWriter;
import app.canopy.change.Revision;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import java.time.Instant;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jooq.DSLContext;

/**
 * One action on lists and their tasks, in one transaction. It locks the lists, checks the actor's rights and collects
 * what the writers change. At its end it logs that, raises the revision of each list that changed, and has the members
 * told.
 */
public final class UnitOfWork {

    private final Transaction transaction;
    private final Action action;
    private final LogWriter log;
    private final Set<UUID> asked = new HashSet<>();
    private final Map<UUID, LockedList> locked = new LinkedHashMap<>();

    private UnitOfWork(Transaction transaction, Action action) {
        this.transaction = transaction;
        this.action = action;
        log = new LogWriter(transaction.sql(), action);
    }

    public static <T> T run(Database database, Action action, Function<UnitOfWork, T> command) {
        return database.writeResult(transaction -> runIn(transaction, action, command));
    }

    /** For a command with no result of its own. Returns the id of its action. */
    public static UUID perform(Database database, Action action, Consumer<UnitOfWork> command) {
        return run(database, action, work -> {
            command.accept(work);
            return action.id();
        });
    }

    /** For an action that is part of another write, such as the deletion of an account. */
    public static <T> T runIn(Transaction transaction, Action action, Function<UnitOfWork, T> command) {
        var work = new UnitOfWork(transaction, action);
        T result = command.apply(work);
        work.finish();
        return result;
    }

    public Transaction transaction() {
        return transaction;
    }

    public DSLContext sql() {
        return transaction.sql();
    }

    public LogWriter log() {
        return log;
    }

    public Action action() {
        return action;
    }

    /** An action of the server's own has no actor, and checks no rights. */
    public UUID actor() {
        return action.actor().orElseThrow();
    }

    public Instant now() {
        return action.at();
    }

    /**
     * Waits for other writers of those of the lists that exist. An action takes all of its locks in one call, which
     * takes them in one order, so that two actions never wait for each other.
     */
    public void lock(Collection<UUID> lists) {
        if (asked.containsAll(lists)) {
            return;
        }
        if (!asked.isEmpty()) {
            throw new IllegalStateException("An action must lock all of its lists at once");
        }
        asked.addAll(lists);
        var stored = new Lists(sql());
        stored.lock(lists);
        stored.withIds(lists).forEach(this::hold);
    }

    public Collection<LockedList> lockedLists() {
        return List.copyOf(locked.values());
    }

    public LockedList locked(UUID list) {
        lock(List.of(list));
        return Optional.ofNullable(locked.get(list)).orElseThrow(UnitOfWork::gone);
    }

    /** Someone else's list is refused exactly as one that does not exist. */
    public TaskList readable(UUID list) {
        return locked(list).stored().seenBy(actor()).orElseThrow(UnitOfWork::gone);
    }

    /** A list whose tasks the actor may change. */
    public TaskList editable(UUID id) {
        TaskList list = readable(id);
        if (list.archived()) {
            throw Refusal.invalid("list.isArchived");
        }
        if (!list.canEdit()) {
            throw Refusal.forbidden();
        }
        return list;
    }

    /** A list that the actor may rename, share, archive and delete. */
    public TaskList managed(UUID id) {
        TaskList list = readable(id);
        if (!list.canManage()) {
            throw Refusal.forbidden();
        }
        return list;
    }

    /** Also for a list that this action has made, which nobody else can be waiting for. */
    void hold(StoredList list) {
        asked.add(list.id());
        locked.put(list.id(), new LockedList(list, action.id()));
    }

    void release(LockedList erased) {
        log.abandon(erased.next());
        erased.stored().members().keySet().forEach(member -> transaction.changed(TaskList.topicOf(member)));
        locked.remove(erased.id());
    }

    private void finish() {
        for (Revision revision : log.finish()) {
            LockedList list = locked(revision.list());
            sql().update(TASK_LIST)
                    .set(TASK_LIST.REVISION, revision.number())
                    .set(TASK_LIST.LAST_POSITION, list.lastPosition())
                    .set(TASK_LIST.TASK_COUNT, list.tally().tasks())
                    .set(TASK_LIST.OPEN_COUNT, list.tally().open())
                    .set(TASK_LIST.DONE_COUNT, list.tally().done())
                    .set(TASK_LIST.OPEN_QUANTITY, list.tally().openQuantity())
                    .set(TASK_LIST.OPEN_COST, list.tally().openCost())
                    .set(TASK_LIST.DONE_COST, list.tally().doneCost())
                    .where(TASK_LIST.ID.eq(list.id()))
                    .execute();
            list.tellMembers(transaction);
        }
    }

    private static Refusal gone() {
        return Refusal.notFound("list.gone");
    }
}
