package app.canopy.task.write;

import app.canopy.flag.Flag;
import app.canopy.platform.Refusal;
import app.canopy.task.Edit;
import app.canopy.task.FlatTask;
import app.canopy.task.Limits;
import app.canopy.task.Task;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskSnapshot;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Checks and stores one {@link Edit}. */
final class FieldEdits {

    private FieldEdits() {}

    /** Returns the task as it is afterwards. */
    static TaskSnapshot apply(TaskWork work, TaskSnapshot current, Edit edit) {
        Task task = work.seen(current);
        if (edit instanceof Edit.AddQuantity || edit instanceof Edit.SetQuantity || edit instanceof Edit.SetPrice) {
            work.flags().require(Flag.SHOPPING_LISTS);
        }
        return switch (edit) {
            case Edit.Rename rename -> {
                String title = Limits.title(rename.title());
                requireSeen(task.title(), rename.seen(), title, "title.conflict", task.title());
                yield work.set(current, TaskField.TITLE, title);
            }
            case Edit.SetNotes set -> {
                String notes = Limits.notes(set.notes());
                requireSeen(current.stored().get(TaskField.NOTES), set.seen(), notes, "notes.conflict");
                yield work.set(current, TaskField.NOTES, notes);
            }
            case Edit.Reschedule set -> {
                requireSeen(task.schedule(), set.seen(), set.schedule(), "field.conflict");
                yield work.set(current, TaskField.SCHEDULE, set.schedule());
            }
            case Edit.Prioritise set -> {
                requireSeen(task.priority(), set.seen(), set.priority(), "field.conflict");
                yield work.set(current, TaskField.PRIORITY, set.priority());
            }
            case Edit.Assign assign -> {
                requireSeen(task.assignee().map(Task.Assignee::id), assign.seen(), assign.member(), "field.conflict");
                yield assign(work, current, assign.member());
            }
            case Edit.AddTags add ->
                work.set(
                        current, TaskField.TAGS, Limits.tags(Stream.concat(task.tags().stream(), add.tags().stream())));
            case Edit.RemoveTag remove -> {
                String name = Limits.tagName(remove.tag());
                yield work.set(
                        current,
                        TaskField.TAGS,
                        task.tags().stream().filter(tag -> !tag.equals(name)).toList());
            }
            case Edit.AddQuantity add ->
                work.set(current, TaskField.QUANTITY, Limits.quantity((long) task.quantity() + add.more()));
            case Edit.SetQuantity set -> {
                requireSeen(task.quantity(), set.seen(), set.quantity(), "value.conflict", task.quantity());
                yield work.set(current, TaskField.QUANTITY, Limits.quantity(set.quantity()));
            }
            case Edit.SetPrice set -> {
                Currency currency = task.list().currency().orElseThrow(() -> Refusal.invalid("unitPrice.noCurrency"));
                requireSeen(task.unitPrice(), set.seen(), set.unitPrice(), "unitPrice.conflict");
                yield work.set(
                        current, TaskField.PRICE, set.unitPrice().map(units -> new FlatTask.Price(units, currency)));
            }
        };
    }

    private static TaskSnapshot assign(TaskWork work, TaskSnapshot task, Optional<UUID> member) {
        if (member.isPresent() && member.equals(task.assignee().map(Task.Assignee::id))) {
            return task;
        }
        if (member.isPresent()
                && !work.unit.locked(task.stored().list()).stored().members().containsKey(member.get())) {
            throw Refusal.invalid("assignee.notMember");
        }
        Optional<UUID> toTell = member.filter(id -> !id.equals(work.unit.actor()));
        toTell.map(Task::assignmentsOf).ifPresent(work.unit.transaction()::changed);
        return work.set(
                task,
                TaskField.ASSIGNEE,
                member.map(id -> new TaskField.Assignment(id, toTell.map(told -> work.unit.now()))));
    }

    private static <V> void requireSeen(V current, V seen, V wanted, String key, Object... arguments) {
        if (!current.equals(seen) && !current.equals(wanted)) {
            throw Refusal.conflict(key, arguments);
        }
    }
}
