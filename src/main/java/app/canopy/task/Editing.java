package app.canopy.task;

import static app.canopy.schema.Tables.TASK;
import static java.util.Objects.requireNonNull;

import app.canopy.flag.Flags;
import app.canopy.list.ListState;
import app.canopy.list.Lists;
import app.canopy.list.Tally;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import java.time.Clock;
import java.time.Instant;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;

/** One user's change to tasks. It locks each list it touches, checks the right to edit it, and keeps its tally true. */
final class Editing {
    final Transaction transaction;
    final UUID actor;
    final Instant now;
    final Tasks tasks;
    final TaskReader reader;
    final Positions positions;
    final Subtrees subtrees;

    private final Map<UUID, ListState> locked = new HashMap<>();
    private final Map<UUID, Tally> tallies = new HashMap<>();

    private @Nullable Flags flags;

    private Editing(Transaction transaction, UUID actor, Instant now) {
        this.transaction = transaction;
        this.actor = actor;
        this.now = now;
        tasks = new Tasks(transaction.sql());
        reader = new TaskReader(transaction.sql(), actor);
        positions = new Positions(transaction.sql());
        subtrees = new Subtrees(transaction.sql());
    }

    static <T> T run(Database database, Clock clock, UUID actor, Function<Editing, T> change) {
        return database.writeResult(transaction -> {
            var editing = new Editing(transaction, actor, clock.instant());
            T result = change.apply(editing);
            editing.saveTallies();
            return result;
        });
    }

    Flags flags() {
        if (flags == null) {
            flags = Flags.of(transaction.sql(), actor);
        }
        return flags;
    }

    TaskList list(UUID id) {
        TaskList list = locked.computeIfAbsent(id, key -> Lists.lock(transaction, actor, id))
                .list();
        if (list.archived()) {
            throw Refusal.invalid("list.isArchived");
        }
        if (!list.canEdit()) {
            throw Refusal.forbidden();
        }
        return list;
    }

    /** In a fixed order, so that two transactions never wait for each other. */
    void lock(Stream<UUID> lists) {
        lists.distinct().sorted().forEach(this::list);
    }

    Task task(UUID id) {
        return tasks(List.of(id)).getFirst();
    }

    /** Those of the tasks that still exist, in list order, as they are under the lock; refused if none does. */
    List<Task> tasks(Collection<UUID> ids, UUID... otherLists) {
        Limits.requireBatch(ids);
        lock(Stream.concat(listsOf(TASK.ID.in(ids)).stream(), Stream.of(otherLists)));
        List<Task> found = reader.matching(TASK.ID.in(ids).and(inLockedLists()), ids.size());
        if (found.isEmpty()) {
            throw Refusal.notFound("task.gone");
        }
        return found;
    }

    Condition inLockedLists() {
        return Tasks.unindexed(TASK.LIST_ID).in(locked.keySet());
    }

    List<UUID> listsOf(Condition which) {
        return reader.select(List.of(TASK.LIST_ID))
                .and(which)
                .groupBy(TASK.LIST_ID)
                .fetch(TASK.LIST_ID);
    }

    /** For a change whose effect on the tally is known, which then costs nothing to count. */
    void count(UUID list, Tally change) {
        tallies.put(
                list,
                tallies.getOrDefault(list, requireNonNull(locked.get(list)).tally())
                        .plus(change));
    }

    /** Adds the tasks that match to their lists' tallies, reading no others. */
    void countIn(Condition which) {
        locked.forEach((id, state) -> count(id, share(state.list(), which)));
    }

    void countOut(Condition which) {
        locked.forEach((id, state) -> count(id, Tally.NONE.minus(share(state.list(), which))));
    }

    /** For a change to a whole list. */
    void recount(TaskList list) {
        tallies.put(list.id(), tasks.tally(list, TASK.LIST_ID.eq(list.id()).and(TaskReader.PRESENT)));
    }

    private Tally share(TaskList list, Condition which) {
        return tasks.tally(list, which.and(Tasks.unindexed(TASK.LIST_ID).eq(list.id())));
    }

    private void saveTallies() {
        tallies.forEach((list, tally) -> {
            Tally before = requireNonNull(locked.get(list)).tally();
            if (tally.tasks() > Limits.TASKS_IN_LIST && tally.tasks() > before.tasks()) {
                throw Refusal.invalid("list.full", Limits.TASKS_IN_LIST);
            }
            if (!tally.equals(before)) {
                new Lists(transaction.sql()).setTally(list, tally);
            }
        });
    }
}
