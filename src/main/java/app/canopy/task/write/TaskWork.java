package app.canopy.task.write;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.change.Applied;
import app.canopy.flag.Flags;
import app.canopy.list.LockedList;
import app.canopy.list.StoredList;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.Refusal;
import app.canopy.task.Limits;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.task.store.Positions;
import app.canopy.task.store.Subtrees;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskReader;
import app.canopy.task.store.TaskSnapshot;
import app.canopy.task.store.TaskSnapshots;
import app.canopy.task.store.TaskWriter;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record;
import org.jspecify.annotations.Nullable;

/** What a command on tasks works with: its unit of work, and the ways to find and write tasks within it. */
final class TaskWork {

    private static final Field<Long> REVISION = TASK_LIST.REVISION;

    final UnitOfWork unit;
    final TaskWriter writer;
    final Positions positions;
    final Subtrees subtrees;

    private @Nullable Flags flags;

    TaskWork(UnitOfWork unit) {
        this.unit = unit;
        writer = new TaskWriter(unit);
        positions = new Positions(unit, writer);
        subtrees = new Subtrees(unit.sql());
    }

    Flags flags() {
        if (flags == null) {
            flags = Flags.of(unit.sql(), unit.actor());
        }
        return flags;
    }

    Applied applied(int count) {
        return new Applied(unit.action().id(), count);
    }

    TaskSnapshot lockTask(UUID id) {
        return lockTasks(List.of(id)).getFirst();
    }

    /**
     * Locks the lists of some tasks, and other lists, and requires the right to edit each. Returns those of the tasks
     * that the actor can see, in list order, as they are under the lock; refused if there is none.
     */
    List<TaskSnapshot> lockTasks(Collection<UUID> ids, UUID... otherLists) {
        Limits.requireBatch(ids);
        List<Record> rows = unit.sql()
                .select(TaskSnapshots.COLUMNS)
                .select(REVISION)
                .from(TASK)
                .crossJoin(TASK_LIST)
                .where(TASK.ID.in(ids), TaskSnapshots.STILL_PRESENT, TASK_LIST.ID.eq(TASK.LIST_ID))
                .orderBy(TASK.POSITION)
                .fetch();
        unit.lock(Stream.concat(rows.stream().map(row -> row.get(TASK.LIST_ID)), Stream.of(otherLists))
                .distinct()
                .toList());
        Map<UUID, StoredList> lists =
                unit.lockedLists().stream().collect(Collectors.toMap(LockedList::id, LockedList::stored));
        boolean unchanged = rows.stream().allMatch(row -> {
            StoredList list = lists.get(row.get(TASK.LIST_ID));
            return list != null && list.revision() == row.get(REVISION);
        });
        List<TaskSnapshot> found = (unchanged
                        ? rows.stream().map(TaskSnapshots::of)
                        : present(TASK.ID.in(ids), ids.size()).stream())
                .filter(task -> unit.locked(task.stored().list())
                        .stored()
                        .seenBy(unit.actor())
                        .isPresent())
                .toList();
        found.forEach(task -> unit.editable(task.stored().list()));
        Stream.of(otherLists).forEach(unit::editable);
        if (found.isEmpty()) {
            throw Refusal.notFound("task.gone");
        }
        return found;
    }

    /** The tasks of the locked lists that match and are not deleted, by position. */
    List<TaskSnapshot> present(Condition which, int limit) {
        return matching(which.and(TaskSnapshots.STILL_PRESENT), limit);
    }

    /** The same, deleted or not. */
    List<TaskSnapshot> matching(Condition which, int limit) {
        List<UUID> lists = unit.lockedLists().stream().map(LockedList::id).toList();
        return new TaskSnapshots(unit.sql())
                .matching(which.and(TaskSnapshots.unindexed(TASK.LIST_ID).in(lists)), limit);
    }

    /** The lists, of those that the actor can read, which hold a task that matches. */
    List<UUID> listsWith(Condition which) {
        return new TaskReader(unit.sql(), unit.actor())
                .select(List.of(TASK.LIST_ID))
                .and(which)
                .groupBy(TASK.LIST_ID)
                .fetch(TASK.LIST_ID);
    }

    <T> TaskSnapshot set(TaskSnapshot task, TaskField<T> field, T value) {
        return writer.save(task, task.stored().with(field, value));
    }

    Task seen(TaskSnapshot task) {
        return task.seenIn(unit.readable(task.stored().list()));
    }

    TaskDetails details(TaskSnapshot task) {
        Optional<String> parentTitle = task.stored()
                .place()
                .parent()
                .flatMap(parent -> unit.sql()
                        .select(TASK.TITLE)
                        .from(TASK)
                        .where(TASK.ID.eq(parent))
                        .fetchOptional(TASK.TITLE));
        return task.detailsIn(unit.readable(task.stored().list()), parentTitle);
    }

    /** The subtasks, at every level, of those of the tasks that are in a list; empty if they have none. */
    Optional<Condition> below(List<TaskSnapshot> tasks, UUID list) {
        List<UUID> parents = tasks.stream()
                .filter(task ->
                        task.subtasks().total() > 0 && task.stored().list().equals(list))
                .map(TaskSnapshot::id)
                .toList();
        return parents.isEmpty() ? Optional.empty() : Optional.of(subtrees.from(TASK.PARENT_ID.in(parents)));
    }
}
