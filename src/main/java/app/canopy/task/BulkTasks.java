package app.canopy.task;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.account.Rights;
import app.canopy.list.ListService;
import app.canopy.list.Lists;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import java.time.Clock;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.springframework.stereotype.Service;

/**
 * Adds very many tasks as one change. They are written in short transactions to lists that nobody can see, so that other
 * writers get their turn in between; one last transaction makes them all appear.
 */
@Service
public class BulkTasks {

    public record Batch(Destination destination, List<FlatTask> tasks) {}

    private static final int ENOUGH_TO_CHANGE_PLANS = 5_000;

    private final Database database;
    private final Clock clock;

    public BulkTasks(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /**
     * Adds every batch or none, and returns the list of each.
     *
     * @param mark kept on what is added, for {@link #remove}
     * @param written is told the number of tasks written so far, between transactions; it cancels by throwing
     * @param alongside runs in the last transaction
     */
    public List<UUID> add(
            UUID actor, UUID mark, List<Batch> batches, IntConsumer written, Consumer<Transaction> alongside) {
        List<StagedList> staged = Editing.run(database, clock, actor, editing -> {
            // The last transaction checks again; this way a refusal comes before the work.
            requireRightsAndRoom(editing, batches);
            return batches.stream()
                    .map(batch -> new StagedList(database, editing, mark, batch))
                    .toList();
        });
        try {
            int before = 0;
            for (StagedList list : staged) {
                int offset = before;
                list.fill(clock.instant(), count -> written.accept(offset + count));
                before += list.size();
            }
            List<UUID> filled = Editing.run(database, clock, actor, editing -> {
                requireRightsAndRoom(editing, batches);
                alongside.accept(editing.transaction);
                return staged.stream().map(list -> list.publish(editing)).toList();
            });
            if (before >= ENOUGH_TO_CHANGE_PLANS) {
                database.refreshStatistics(TASK, TASK_TAG, TASK_LIST);
            }
            return filled;
        } catch (RuntimeException failure) {
            try {
                staged.forEach(StagedList::discard);
            } catch (RuntimeException again) {
                failure.addSuppressed(again);
            }
            throw failure;
        }
    }

    /**
     * Moves to the trash the tasks that carry a mark, with their subtasks, and the lists that were made for them unless
     * those have gained other tasks or members.
     */
    public void remove(UUID actor, UUID mark, Consumer<Transaction> alongside) {
        Editing.run(database, clock, actor, editing -> {
            Rights.requireUser(editing.transaction.sql(), actor);
            alongside.accept(editing.transaction);
            Condition marked = TASK.IMPORT_ID.eq(mark).and(TaskReader.PRESENT);
            removeUntouchedLists(editing, mark);
            editing.lock(editing.listsOf(marked).stream());
            UUID deletion = UUID.randomUUID();
            editing.tasks.delete(marked.and(editing.inLockedLists()), deletion, editing.now);
            Condition deleted = TASK.DELETION_ID.eq(deletion);
            editing.tasks.delete(editing.subtrees.below(deleted), deletion, editing.now);
            editing.countOut(deleted);
            return deletion;
        });
    }

    private static void removeUntouchedLists(Editing editing, UUID mark) {
        DSLContext sql = editing.transaction.sql();
        List<UUID> made = sql.select(TASK_LIST.ID)
                .from(TASK_LIST)
                .join(LIST_MEMBER)
                .on(LIST_MEMBER.LIST_ID.eq(TASK_LIST.ID))
                .where(Lists.readableBy(editing.actor), TASK_LIST.IMPORT_ID.eq(mark))
                .orderBy(TASK_LIST.ID)
                .fetch(TASK_LIST.ID);
        for (UUID id : made) {
            Lists.lock(editing.transaction, editing.actor, id);
            if (sql.fetchCount(LIST_MEMBER, LIST_MEMBER.LIST_ID.eq(id)) == 1
                    && !sql.fetchExists(
                            TASK, TASK.LIST_ID.eq(id), TaskReader.PRESENT, TASK.IMPORT_ID.isDistinctFrom(mark))) {
                sql.update(TASK_LIST)
                        .set(TASK_LIST.DELETED_AT, editing.now)
                        .where(TASK_LIST.ID.eq(id))
                        .execute();
            }
        }
    }

    private static void requireRightsAndRoom(Editing editing, List<Batch> batches) {
        DSLContext sql = editing.transaction.sql();
        editing.lock(batches.stream()
                .flatMap(batch -> batch.destination() instanceof Destination.Existing existing
                        ? Stream.of(existing.list())
                        : Stream.empty()));
        // The lock under which a user's lists are counted and ordered.
        editing.transaction.lock("drawers");
        int present = sql.fetchCount(
                LIST_MEMBER.join(TASK_LIST).on(TASK_LIST.ID.eq(LIST_MEMBER.LIST_ID)), Lists.readableBy(editing.actor));
        // Everyone has an Inbox, so only someone who is disabled can read no list.
        if (present == 0) {
            throw Refusal.forbidden();
        }
        var sizes = new HashMap<UUID, Integer>();
        for (Batch batch : batches) {
            int size = batch.tasks().size();
            if (batch.destination() instanceof Destination.Existing(UUID list)) {
                size += sizes.computeIfAbsent(
                        list,
                        id -> sql.fetchSingle(TASK_LIST, TASK_LIST.ID.eq(id)).getTaskCount());
                sizes.put(list, size);
            } else if (++present > ListService.MAX_LISTS) {
                throw Refusal.invalid("lists.tooMany", ListService.MAX_LISTS);
            }
            if (size > Limits.TASKS_IN_LIST) {
                throw Refusal.invalid("list.full", Limits.TASKS_IN_LIST);
            }
        }
    }
}
