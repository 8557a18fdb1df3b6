package app.canopy.task.write;

import static app.canopy.schema.Tables.TASK;

import app.canopy.change.ActionKind;
import app.canopy.flag.Flag;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.task.Draft;
import app.canopy.task.Edit;
import app.canopy.task.Folding;
import app.canopy.task.Limits;
import app.canopy.task.Priority;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.task.store.Completion;
import app.canopy.task.store.Place;
import app.canopy.task.store.StoredTask;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskSnapshot;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** Adding tasks and changing their fields. Every call checks the acting user's rights on the list at that moment. */
@Service
public class TaskService {

    /** The task as it is after an edit, and the action for Undo. */
    public record Edited(UUID action, TaskDetails details) {

        public Task task() {
            return details.task();
        }
    }

    private final TaskCommands commands;

    TaskService(TaskCommands commands) {
        this.commands = commands;
    }

    /**
     * Adds all of the drafts at the end of a list, or none. On a shopping list, an item that is there already has its
     * quantity raised, or is unticked if it was bought.
     */
    public List<Task> add(UUID actor, UUID list, List<Draft> drafts) {
        Limits.requireBatch(drafts);
        return commands.run(actor, ActionKind.ADD, work -> {
            TaskList into = work.unit.editable(list);
            return drafts.stream()
                    .map(draft -> add(work, into, draft).seenIn(into))
                    .toList();
        });
    }

    public List<Task> addSubtasks(UUID actor, UUID parent, List<Draft> drafts) {
        Limits.requireBatch(drafts);
        return commands.run(actor, ActionKind.ADD, work -> {
            TaskSnapshot above = work.lockTask(parent);
            requireRoomBelow(work, above);
            return drafts.stream()
                    .map(draft -> work.seen(addBelow(work, above, draft)))
                    .toList();
        });
    }

    public Edited edit(UUID actor, UUID id, Edit edit) {
        ActionKind kind = switch (edit) {
            case Edit.Rename rename -> ActionKind.RENAME;
            case Edit.Reschedule reschedule -> ActionKind.REDATE;
            default -> ActionKind.EDIT;
        };
        return commands.run(
                actor,
                kind,
                work -> new Edited(
                        work.unit.action().id(), work.details(FieldEdits.apply(work, work.lockTask(id), edit))));
    }

    static TaskSnapshot add(TaskWork work, TaskList list, Draft typed) {
        Draft draft = checked(typed);
        return sameItem(work, list, draft)
                .map(item -> addTo(work, item, draft))
                .orElseGet(() -> insert(work, list.id(), Optional.empty(), draft));
    }

    static void requireRoomBelow(TaskWork work, TaskSnapshot parent) {
        if (work.subtrees.ancestors(parent.id()).size() >= Limits.SUBTASK_DEPTH) {
            throw Refusal.invalid("subtasks.tooDeep", Limits.SUBTASK_DEPTH);
        }
    }

    static TaskSnapshot addBelow(TaskWork work, TaskSnapshot parent, Draft typed) {
        return insert(work, parent.stored().list(), Optional.of(parent.id()), checked(typed));
    }

    private static Draft checked(Draft draft) {
        return new Draft(
                Limits.title(draft.title()),
                draft.schedule(),
                draft.priority(),
                Limits.tags(draft.tags().stream()),
                Limits.quantity(draft.quantity()));
    }

    private static TaskSnapshot insert(TaskWork work, UUID list, Optional<UUID> parent, Draft draft) {
        var place = new Place(list, parent, work.positions.atEnd(list));
        return work.writer.add(
                StoredTask.blank(UUID.randomUUID(), place, work.unit.now())
                        .with(TaskField.TITLE, draft.title())
                        .with(TaskField.SCHEDULE, draft.schedule())
                        .with(TaskField.PRIORITY, draft.priority())
                        .with(TaskField.TAGS, draft.tags())
                        .with(TaskField.QUANTITY, draft.quantity()),
                Optional.empty());
    }

    private static Optional<TaskSnapshot> sameItem(TaskWork work, TaskList list, Draft draft) {
        if (!list.isShopping()) {
            return Optional.empty();
        }
        String key = Folding.withoutCase(draft.title());
        Condition alike =
                DSL.and(TASK.LIST_ID.eq(list.id()), TASK.TITLE_HASH.eq(key.hashCode()), TASK.PARENT_ID.isNull());
        return work.present(alike, Limits.TASKS_AT_ONCE).stream()
                .filter(item ->
                        Folding.withoutCase(item.stored().get(TaskField.TITLE)).equals(key))
                .min(Comparator.comparing(item -> item.stored().done()))
                .filter(item -> work.flags().isEnabled(Flag.SHOPPING_LISTS));
    }

    private static TaskSnapshot addTo(TaskWork work, TaskSnapshot found, Draft draft) {
        StoredTask item = found.stored();
        long had = item.done() ? 0 : item.get(TaskField.QUANTITY);
        return work.writer.save(
                found,
                item.with(TaskField.QUANTITY, Limits.quantity(had + draft.quantity()))
                        .with(TaskField.COMPLETION, Completion.OPEN)
                        .with(
                                TaskField.PRIORITY,
                                draft.priority() == Priority.NONE ? item.get(TaskField.PRIORITY) : draft.priority())
                        .with(TaskField.SCHEDULE, draft.schedule().or(() -> item.get(TaskField.SCHEDULE)))
                        .with(
                                TaskField.TAGS,
                                Limits.tags(Stream.concat(item.get(TaskField.TAGS).stream(), draft.tags().stream()))));
    }
}
