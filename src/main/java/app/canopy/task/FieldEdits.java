package app.canopy.task;

import static app.canopy.schema.Tables.LIST_MEMBER;

import app.canopy.flag.Flag;
import app.canopy.platform.Refusal;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Checks and stores one {@link Edit}. */
final class FieldEdits {
    private FieldEdits() {}

    static void apply(Editing editing, TaskDetails current, Edit edit) {
        Task task = current.task();
        UUID id = task.id();
        Tasks tasks = editing.tasks;
        if (edit instanceof Edit.AddQuantity || edit instanceof Edit.SetQuantity || edit instanceof Edit.SetPrice) {
            editing.flags().require(Flag.SHOPPING_LISTS);
        }
        switch (edit) {
            case Edit.Rename rename -> {
                String title = Limits.title(rename.title());
                requireSeen(task.title(), rename.seen(), title, "title.conflict", task.title());
                tasks.setText(id, title, current.notes());
            }
            case Edit.SetNotes set -> {
                String notes = Limits.notes(set.notes());
                requireSeen(current.notes(), set.seen(), notes, "notes.conflict");
                tasks.setText(id, task.title(), notes);
            }
            case Edit.Reschedule set -> {
                requireSeen(task.schedule(), set.seen(), set.schedule(), "field.conflict");
                tasks.setSchedule(id, set.schedule());
            }
            case Edit.Prioritise set -> {
                requireSeen(task.priority(), set.seen(), set.priority(), "field.conflict");
                tasks.update(id, row -> row.setPriority(set.priority().name()));
            }
            case Edit.Assign assign -> {
                requireSeen(task.assignee().map(Task.Assignee::id), assign.seen(), assign.member(), "field.conflict");
                assign(editing, task, assign.member());
            }
            case Edit.AddTags add ->
                tasks.addTags(id, Limits.tags(Stream.concat(task.tags().stream(), add.tags().stream())));
            case Edit.RemoveTag remove -> tasks.removeTag(id, Limits.tagName(remove.tag()));
            case Edit.AddQuantity add ->
                tasks.update(id, row -> row.setQuantity(Limits.quantity((long) task.quantity() + add.more())));
            case Edit.SetQuantity set -> {
                requireSeen(task.quantity(), set.seen(), set.quantity(), "value.conflict", task.quantity());
                tasks.update(id, row -> row.setQuantity(Limits.quantity(set.quantity())));
            }
            case Edit.SetPrice set -> {
                Currency currency = task.list().currency().orElseThrow(() -> Refusal.invalid("unitPrice.noCurrency"));
                requireSeen(task.unitPrice(), set.seen(), set.unitPrice(), "unitPrice.conflict");
                tasks.setPrice(id, set.unitPrice().map(Limits::price), currency);
            }
        }
    }

    private static void assign(Editing editing, Task task, Optional<UUID> member) {
        if (member.isPresent() && member.equals(task.assignee().map(Task.Assignee::id))) {
            return;
        }
        if (member.isPresent()
                && !editing.transaction
                        .sql()
                        .fetchExists(
                                LIST_MEMBER,
                                LIST_MEMBER.LIST_ID.eq(task.list().id()),
                                LIST_MEMBER.ACCOUNT_ID.eq(member.get()))) {
            throw Refusal.invalid("assignee.notMember");
        }
        Optional<UUID> toTell = member.filter(id -> !id.equals(editing.actor));
        editing.tasks.update(task.id(), row -> {
            row.setAssigneeId(member.orElse(null));
            row.setAssignedAt(toTell.isPresent() ? editing.now : null);
        });
        toTell.map(TaskFinder::assignmentsOf).ifPresent(editing.transaction::changed);
    }

    private static <V> void requireSeen(V current, V seen, V wanted, String key, Object... arguments) {
        if (!current.equals(seen) && !current.equals(wanted)) {
            throw Refusal.conflict(key, arguments);
        }
    }
}
