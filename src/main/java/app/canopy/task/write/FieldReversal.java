package app.canopy.task.write;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.TASK;

import app.canopy.change.ChangeLog;
import app.canopy.change.Entry;
import app.canopy.change.LaterChanges;
import app.canopy.change.Revision;
import app.canopy.list.undo.Reversal;
import app.canopy.task.Limits;
import app.canopy.task.store.BulkWriter;
import app.canopy.task.store.Place;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskSnapshot;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;

/** Reverts the changes that are made one task at a time: values and places. */
final class FieldReversal {

    /** Past this many later changes to a task's tags, they are left as they are. */
    private static final int MAX_MERGED = 100;

    private final Reversal reversal;
    private final TaskWork work;
    private final Revision revision;
    private final List<UUID> lists;
    private final LaterChanges later;
    private final Set<String> fields;

    FieldReversal(ReversalScope scope) {
        reversal = scope.reversal();
        work = scope.work();
        revision = scope.revision();
        lists = scope.lists();
        fields = scope.fields();
        later = reversal.laterIn(lists);
    }

    /** Returns the tasks whose schedule it did not set, also if someone else has set that back already. */
    Set<UUID> setValuesBack() {
        var keepingSchedule = new HashSet<UUID>();
        for (TaskField<?> field : TaskField.VALUES) {
            forEach(field, entry -> {
                Optional<TaskSnapshot> task = find(entry.id());
                boolean already = task.filter(found -> Objects.equals(field.logged(found.stored()), entry.before()))
                        .isPresent();
                boolean set = !already
                        && task.filter(found -> setBack(found, field, entry)).isPresent();
                if (!already && !set) {
                    leave(entry, task);
                }
                if (!set && field == TaskField.SCHEDULE) {
                    keepingSchedule.add(entry.id());
                }
            });
        }
        return keepingSchedule;
    }

    /** A move is logged in both lists, and is reverted from the one that it led to. */
    void putBack() {
        forEach(TaskField.PLACE, entry -> {
            if (entry.after() != null
                    && TaskField.PLACE.parse(entry.after()).list().equals(revision.list())) {
                Optional<TaskSnapshot> task = find(entry.id());
                if (task.filter(found -> putBack(found, entry)).isEmpty()) {
                    leave(entry, task);
                }
            }
        });
    }

    /** False if it stays as it is. */
    private <T> boolean setBack(TaskSnapshot task, TaskField<T> field, Entry entry) {

        if (!task.stored().isPresent()) {
            return false;
        }
        if (field == TaskField.TAGS) {
            return setTagsBack(task, entry);
        }
        if (!Objects.equals(field.logged(task.stored()), entry.after()) || later.touch(entry)) {
            return false;
        }
        work.set(task, field, field.parse(entry.before()));
        return true;
    }

    /** Each tag counts as a field of its own, so that Undo gets past someone else's adding another. */
    private boolean setTagsBack(TaskSnapshot task, Entry entry) {
        List<Entry> since = later.to(entry, MAX_MERGED + 1);
        if (since.size() > MAX_MERGED) {
            return false;
        }
        Set<String> own = tagsChangedBy(entry);
        boolean whole = !own.removeAll(
                since.stream().flatMap(each -> tagsChangedBy(each).stream()).collect(Collectors.toSet()));
        work.set(
                task,
                TaskField.TAGS,
                Limits.tags(Stream.concat(
                        task.stored().get(TaskField.TAGS).stream().filter(tag -> !own.contains(tag)),
                        TaskField.TAGS.parse(entry.before()).stream().filter(own::contains))));
        return whole;
    }

    private static Set<String> tagsChangedBy(Entry entry) {
        List<String> before = TaskField.TAGS.parse(entry.before());
        List<String> after = TaskField.TAGS.parse(entry.after());
        return Stream.concat(before.stream(), after.stream())
                .filter(tag -> before.contains(tag) != after.contains(tag))
                .collect(Collectors.toCollection(HashSet::new));
    }

    /** Positions are not compared, since making room for another task changes them. False if it stays where it is. */
    private boolean putBack(TaskSnapshot task, Entry entry) {
        if (!task.stored().list().equals(revision.list())
                || later.touch(entry)
                || (!task.stored().isPresent() && !deletedNow(task))) {
            return false;
        }
        Place was = TaskField.PLACE.parse(entry.before());
        Optional<Revision> there = reversal.revisions().stream()
                .filter(each -> each.list().equals(was.list()))
                .findFirst();
        if (there.isEmpty() || wouldHideWorkOfOthers(task, was.list())) {
            return false;
        }
        Optional<UUID> parent = was.parent().filter(id -> canReturnBelow(task, was.list(), id));
        var place = new Place(was.list(), parent, work.positions.asRespacedSince(there.get(), was.position()));
        work.set(task, TaskField.PLACE, work.positions.near(task.id(), place));
        return true;
    }

    /** Whether others have worked on the task or its subtasks here, and not everyone here can follow it to the list. */
    private boolean wouldHideWorkOfOthers(TaskSnapshot task, UUID list) {
        Set<UUID> here = work.unit.locked(revision.list()).stored().members().keySet();
        return !work.unit.locked(list).stored().members().keySet().containsAll(here)
                && work.unit
                        .sql()
                        .fetchExists(
                                TASK,
                                work.subtrees.from(TASK.ID.eq(task.id())),
                                TASK.ID.in(reversal.laterByOthersIn(revision.list())
                                        .entities(CHANGE_ENTRY.FIELD.ne(BulkWriter.RESPACED))));
    }

    private boolean deletedNow(TaskSnapshot task) {
        return task.stored()
                .get(TaskField.DELETION)
                .flatMap(TaskField.Deletion::group)
                .equals(Optional.of(work.unit.action().id()));
    }

    /** The parent may have gone since, and the task may have gained too many levels of its own. */
    private boolean canReturnBelow(TaskSnapshot task, UUID list, UUID parent) {
        return work.matching(TASK.ID.eq(parent), 1).stream()
                        .map(TaskSnapshot::stored)
                        .anyMatch(above -> above.list().equals(list)
                                && (above.isPresent() || !task.stored().isPresent()))
                && work.subtrees.obstacle(task.id(), parent).isEmpty();
    }

    private Optional<TaskSnapshot> find(UUID id) {
        return work.matching(TASK.ID.eq(id), 1).stream()
                .filter(task -> lists.contains(task.stored().list()))
                .findFirst();
    }

    private void leave(Entry entry, Optional<TaskSnapshot> task) {
        reversal.leave(entry.id(), task.map(found -> found.stored().get(TaskField.TITLE)));
    }

    private void forEach(TaskField<?> field, Consumer<Entry> revert) {
        if (!fields.contains(field.name())) {
            return;
        }
        var log = new ChangeLog(work.unit.sql());
        Condition ofField = CHANGE_ENTRY.FIELD.eq(field.name());
        List<Entry> batch = log.entries(revision, ofField, Limits.TASKS_AT_ONCE);
        while (!batch.isEmpty()) {
            batch.forEach(revert);
            batch = batch.size() < Limits.TASKS_AT_ONCE
                    ? List.of()
                    : log.entries(
                            revision,
                            ofField.and(
                                    CHANGE_ENTRY.ENTITY_ID.gt(batch.getLast().id())),
                            Limits.TASKS_AT_ONCE);
        }
    }
}
