package app.canopy.task.write;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.account.Rights;
import app.canopy.change.ActionKind;
import app.canopy.change.LaterChanges;
import app.canopy.list.ListWriter;
import app.canopy.list.Lists;
import app.canopy.list.LockedList;
import app.canopy.list.MemberWriter;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Transaction;
import app.canopy.task.Destination;
import app.canopy.task.FlatTask;
import app.canopy.task.Limits;
import app.canopy.task.store.TaskSnapshots;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.IntConsumer;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.springframework.stereotype.Service;

/**
 * Adds very many tasks as one action. They are written in short transactions to lists that nobody can see, so that other
 * writers get their turn in between; one last transaction logs them and makes them all appear.
 */
@Service
public class BulkTasks {

    public record Batch(Destination destination, List<FlatTask> tasks) {}

    private static final int ENOUGH_TO_CHANGE_PLANS = 5_000;

    private final Database database;

    private final TaskCommands commands;

    BulkTasks(Database database, TaskCommands commands) {
        this.database = database;

        this.commands = commands;
    }

    /**
     * Adds every batch or none, and returns the list of each.
     *
     * @param importId kept on what is added, for {@link #remove}
     * @param at when the tasks count as changed, and as made unless they say otherwise
     * @param written is told the number of tasks written so far, between transactions; it cancels by throwing
     * @param alongside runs at the end of the last transaction, with the list of each batch
     */
    public List<UUID> add(
            UUID actor,
            UUID importId,
            Instant at,
            List<Batch> batches,
            IntConsumer written,
            BiConsumer<Transaction, List<UUID>> alongside) {
        List<StagedList> staged = commands.run(actor, ActionKind.IMPORT, work -> {
            // The last transaction checks again; this way a refusal comes before the work.
            requireRightsAndRoom(work.unit, batches, List.of());
            return batches.stream()
                    .map(batch -> new StagedList(database, work.unit, importId, batch))
                    .toList();
        });
        try {
            int before = 0;
            for (StagedList list : staged) {
                int offset = before;
                list.fill(at, count -> written.accept(offset + count));
                before += list.size();
            }
            List<UUID> filled = commands.run(actor, ActionKind.IMPORT, work -> {
                requireRightsAndRoom(work.unit, batches, staged);
                List<UUID> lists =
                        staged.stream().map(list -> list.publish(work)).toList();
                alongside.accept(work.unit.transaction(), lists);
                return lists;
            });
            if (before >= ENOUGH_TO_CHANGE_PLANS) {
                database.refreshStatistics(TASK, TASK_TAG, TASK_LIST, CHANGE_ENTRY);
            }
            return filled;
        } catch (RuntimeException failure) {
            try {
                staged.forEach(list -> list.discard(commands));
            } catch (RuntimeException again) {
                failure.addSuppressed(again);
            }
            throw failure;
        }
    }

    /**
     * Moves to the trash the tasks of an import, wherever they are now, with their subtasks, and the lists that were made
     * for them unless those have gained other tasks or members. It goes by the mark on the tasks, so that it reaches further back
     * than Undo, also to before the log began.
     *
     * @return how many tasks it left, because someone else has worked on them
     */
    public int remove(UUID actor, UUID importId, Consumer<Transaction> alongside) {
        return commands.run(actor, ActionKind.DELETE, work -> {
            UnitOfWork unit = work.unit;
            Rights.requireUser(unit.sql(), actor);
            Condition imported = TASK.IMPORT_ID.eq(importId).and(TaskSnapshots.PRESENT);
            List<UUID> made = unit.sql()
                    .select(TASK_LIST.ID)
                    .from(TASK_LIST)
                    .join(LIST_MEMBER)
                    .on(LIST_MEMBER.LIST_ID.eq(TASK_LIST.ID))
                    .where(Lists.readableBy(actor), TASK_LIST.IMPORT_ID.eq(importId))
                    .fetch(TASK_LIST.ID);
            List<UUID> holding = work.listsWith(imported);
            unit.lock(Stream.concat(made.stream(), holding.stream()).distinct().toList());
            alongside.accept(unit.transaction());
            LaterChanges byOthers = LaterChanges.byOthers(
                    unit.sql(),
                    actor,
                    unit.lockedLists().stream().map(LockedList::id).toList());
            int left = 0;
            for (LockedList list : unit.lockedLists()) {
                if (made.contains(list.id()) && isAsImported(unit, list, importId)) {

                    new ListWriter(unit).moveToTrash(unit.readable(list.id()).id());
                } else if (holding.contains(list.id())) {
                    Condition here =
                            TASK.LIST_ID.eq(unit.editable(list.id()).id()).and(imported);
                    Trash.deleteUntouched(work, list.id(), here, byOthers, true);
                    left += unit.sql().fetchCount(TASK, here);
                }
            }
            return left;
        });
    }

    private static boolean isAsImported(UnitOfWork unit, LockedList list, UUID importId) {
        return list.stored().members().size() == 1
                && !unit.sql()
                        .fetchExists(
                                TASK,
                                TASK.LIST_ID.eq(list.id()),
                                TaskSnapshots.PRESENT,
                                TASK.IMPORT_ID.isDistinctFrom(importId));
    }

    private static void requireRightsAndRoom(UnitOfWork unit, List<Batch> batches, List<StagedList> staged) {
        var added = new HashMap<UUID, Integer>();
        int newLists = 0;
        for (Batch batch : batches) {
            if (batch.destination() instanceof Destination.Existing(UUID list)) {
                added.merge(list, batch.tasks().size(), Integer::sum);
            } else {
                newLists++;
                requireRoom(batch.tasks().size());
            }
        }
        unit.lock(Stream.concat(added.keySet().stream(), staged.stream().map(StagedList::id))
                .toList());
        added.forEach((list, count) ->
                requireRoom(unit.locked(unit.editable(list).id()).tally().tasks() + count));
        Rights.requireUser(unit.sql(), unit.actor());
        new MemberWriter(unit).requireRoom(unit.actor(), newLists, "lists.tooMany");
    }

    private static void requireRoom(int tasks) {
        if (tasks > Limits.TASKS_IN_LIST) {
            throw Refusal.invalid("list.full", Limits.TASKS_IN_LIST);
        }
    }
}
