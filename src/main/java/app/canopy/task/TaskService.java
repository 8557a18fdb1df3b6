package app.canopy.task;

import static app.canopy.schema.Tables.TASK;

import app.canopy.flag.Flag;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import java.time.Clock;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jspecify.annotations.Nullable;
import org.springframework.stereotype.Service;

/** Adding tasks and changing their fields. Every call checks the acting user's rights on the list at that moment. */
@Service
public class TaskService {
    private final Database database;
    private final Clock clock;

    public TaskService(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /**
     * Adds all of the drafts at the end of a list, or none. On a shopping list, an item that is there already has its
     * quantity raised, or is unticked if it was bought.
     */
    public List<Task> add(UUID actor, UUID list, List<Draft> drafts) {
        Limits.requireBatch(drafts);
        return Editing.run(database, clock, actor, editing -> {
            TaskList into = editing.list(list);
            return drafts.stream()
                    .map(TaskService::checked)
                    .map(draft -> sameItem(editing, into, draft)
                            .map(item -> addTo(editing, item, draft))
                            .orElseGet(() -> insert(editing, list, null, draft)))
                    .toList();
        });
    }

    public List<Task> addSubtasks(UUID actor, UUID parent, List<Draft> drafts) {
        Limits.requireBatch(drafts);
        return Editing.run(database, clock, actor, editing -> {
            UUID list = editing.task(parent).list().id();
            if (editing.subtrees.ancestors(parent).size() >= Limits.SUBTASK_DEPTH) {
                throw Refusal.invalid("subtasks.tooDeep", Limits.SUBTASK_DEPTH);
            }
            return drafts.stream()
                    .map(draft -> insert(editing, list, parent, checked(draft)))
                    .toList();
        });
    }

    /** Returns the task as it is afterwards. */
    public TaskDetails edit(UUID actor, UUID id, Edit edit) {
        return Editing.run(database, clock, actor, editing -> {
            Task before = editing.task(id);
            FieldEdits.apply(editing, editing.reader.details(id).orElseThrow(), edit);
            TaskDetails after = editing.reader.details(id).orElseThrow();
            count(editing, before, after.task());
            return after;
        });
    }

    private static Draft checked(Draft draft) {
        return new Draft(
                Limits.title(draft.title()),
                draft.schedule(),
                draft.priority(),
                Limits.tags(draft.tags().stream()),
                Limits.quantity(draft.quantity()));
    }

    private static Task insert(Editing editing, UUID list, @Nullable UUID parent, Draft draft) {
        Task added = reread(
                editing, editing.tasks.add(list, parent, draft, false, editing.positions.atEnd(list), editing.now));
        editing.count(list, added.share(false));
        return added;
    }

    private static Optional<Task> sameItem(Editing editing, TaskList list, Draft draft) {
        if (!list.isShopping()) {
            return Optional.empty();
        }
        String key = Folding.withoutCase(draft.title());
        Condition alike = TASK.LIST_ID
                .eq(list.id())
                .and(TASK.TITLE_HASH.eq(key.hashCode()))
                .and(TASK.PARENT_ID.isNull());
        return editing.reader.matching(alike, Limits.TASKS_AT_ONCE).stream()
                .filter(item -> Folding.withoutCase(item.title()).equals(key))
                .min(Comparator.comparing(Task::done))
                .filter(item -> editing.flags().isEnabled(Flag.SHOPPING_LISTS));
    }

    private static Task addTo(Editing editing, Task item, Draft draft) {
        editing.tasks.update(item.id(), row -> {
            row.setQuantity(Limits.quantity((item.done() ? 0L : item.quantity()) + draft.quantity()));
            row.setDone(false);
            row.setTickId(null);
            if (draft.priority() != Priority.NONE) {
                row.setPriority(draft.priority().name());
            }
        });
        if (draft.schedule().isPresent()) {
            editing.tasks.setSchedule(item.id(), draft.schedule());
        }
        editing.tasks.addTags(item.id(), Limits.tags(Stream.concat(item.tags().stream(), draft.tags().stream())));
        Task after = reread(editing, item.id());
        count(editing, item, after);
        return after;
    }

    private static Task reread(Editing editing, UUID id) {
        return editing.reader.matching(TASK.ID.eq(id), 1).getFirst();
    }

    private static void count(Editing editing, Task before, Task after) {
        editing.count(after.list().id(), after.share(after.done()).minus(before.share(before.done())));
    }
}
