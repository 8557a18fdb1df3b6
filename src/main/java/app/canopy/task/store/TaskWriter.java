package app.canopy.task.store;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.change.Entity;
import app.canopy.change.Entry;
import app.canopy.list.LockedList;
import app.canopy.list.Tally;
import app.canopy.list.UnitOfWork;
import app.canopy.schema.tables.records.TaskRecord;
import app.canopy.task.Task;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jooq.impl.DSL;

/**
 * Writes one task at a time. It stores the fields that differ, notes their values before and after in the log, and
 * moves the tallies by what follows from those values. The caller has checked the actor's rights.
 */
public final class TaskWriter {

    private final UnitOfWork work;
    private final BulkWriter bulk;
    private final Set<UUID> added = new HashSet<>();
    private final Map<UUID, TaskSnapshot> written = new LinkedHashMap<>();

    /** False once a write has changed what other rows say of a task, which only the database can then tell. */
    private boolean knowsAll = true;

    public TaskWriter(UnitOfWork work) {
        this.work = work;
        bulk = new BulkWriter(work);
    }

    /** For writes to any number of tasks. */
    public BulkWriter inBulk() {
        knowsAll = false;
        return bulk;
    }

    /** For the done copy that a repeating task leaves behind, {@code copyOf} names that task. */
    public TaskSnapshot add(StoredTask blank, Optional<UUID> copyOf) {
        StoredTask task = blank.updatedAt(work.now());
        var row = new TaskRecord();
        task.writeWhole(row::set);
        work.sql().executeInsert(row);
        addTags(task.id(), task.get(TaskField.TAGS));
        added.add(task.id());
        LockedList list = work.locked(task.list());
        work.log()
                .note(
                        list.next(),
                        new Entry(
                                Entity.TASK,
                                task.id(),
                                Entry.CREATED,
                                null,
                                copyOf.map(UUID::toString).orElse(null)));
        Tallies.add(list, Tallies.of(task, list));
        knowsAll &= task.place().parent().isEmpty();
        return remember(new TaskSnapshot(task, new Task.Progress(0, 0), Optional.empty()));
    }

    /** Takes the subtasks along to another list, and does nothing else to them. Returns the task as it now is. */
    public TaskSnapshot save(TaskSnapshot current, StoredTask wanted) {
        StoredTask before = current.stored();
        List<TaskField<?>> changed = TaskField.ALL.stream()
                .filter(field -> !Objects.equals(field.logged(before), field.logged(wanted)))
                .toList();
        if (changed.isEmpty()) {
            return current;
        }
        boolean onlyReordered = changed.equals(List.of(TaskField.PLACE))
                && before.list().equals(wanted.list())
                && before.place().parent().equals(wanted.place().parent());
        StoredTask after = onlyReordered ? wanted : wanted.updatedAt(work.now());
        store(before, after, changed);
        note(before, after, changed);
        count(before, after);
        if (!before.list().equals(after.list())) {
            inBulk().carry(new Subtrees(work.sql()).from(TASK.PARENT_ID.eq(after.id())), before.list(), after.list());
        }
        knowsAll &= before.place().parent().isEmpty() && after.place().parent().isEmpty();
        return remember(
                changed.contains(TaskField.ASSIGNEE) || !before.list().equals(after.list())
                        ? new TaskSnapshots(work.sql())
                                .matching(TASK.ID.eq(after.id()), 1)
                                .getFirst()
                        : new TaskSnapshot(after, current.subtasks(), current.assignee()));
    }

    /** Every task that the action has changed, as it now is; empty if some of that is only in the database. */
    public Optional<List<TaskSnapshot>> written() {
        return knowsAll ? Optional.of(List.copyOf(written.values())) : Optional.empty();
    }

    private void store(StoredTask before, StoredTask after, List<TaskField<?>> changed) {
        var row = new TaskRecord();
        after.write(changed, row::set);
        work.sql().executeUpdate(row, TASK.ID.eq(after.id()));
        if (changed.contains(TaskField.TAGS)) {
            work.sql()
                    .deleteFrom(TASK_TAG)
                    .where(TASK_TAG.TASK_ID.eq(after.id()), TASK_TAG.TAG.notIn(after.get(TaskField.TAGS)))
                    .execute();
            addTags(
                    after.id(),
                    after.get(TaskField.TAGS).stream()
                            .filter(tag -> !before.get(TaskField.TAGS).contains(tag))
                            .toList());
        }
    }

    /** A move is logged in both lists. A task that this action has added needs no more than that one entry. */
    private void note(StoredTask before, StoredTask after, List<TaskField<?>> changed) {
        if (added.contains(after.id())) {
            return;
        }
        for (TaskField<?> field : changed) {
            var entry = new Entry(Entity.TASK, after.id(), field.name(), field.logged(before), field.logged(after));
            work.log().note(work.locked(after.list()).next(), entry);
            if (field == TaskField.PLACE) {
                work.log().note(work.locked(before.list()).next(), entry);
            }
        }
    }

    private void count(StoredTask before, StoredTask after) {
        LockedList from = work.locked(before.list());
        LockedList to = work.locked(after.list());
        if (from.id().equals(to.id())) {
            Tallies.add(to, Tallies.of(after, to).minus(Tallies.of(before, from)));
        } else {
            Tallies.add(from, Tally.NONE.minus(Tallies.of(before, from)));
            Tallies.add(to, Tallies.of(after, to));
        }
        to.extendTo(after.place().position());
    }

    private TaskSnapshot remember(TaskSnapshot task) {
        knowsAll &= written.size() < TaskDelta.MAX_TASKS;
        if (knowsAll) {
            written.put(task.id(), task);
        }
        return task;
    }

    private void addTags(UUID id, List<String> tags) {
        if (!tags.isEmpty()) {
            work.sql()
                    .insertInto(TASK_TAG, TASK_TAG.TASK_ID, TASK_TAG.TAG)
                    .valuesOfRows(tags.stream().map(tag -> DSL.row(id, tag)).toList())
                    .execute();
        }
    }
}
