package app.canopy.task.write;

import static app.canopy.schema.Tables.TASK;

import app.canopy.account.ActiveAccount;
import app.canopy.account.Rights;
import app.canopy.change.ActionKind;
import app.canopy.change.Applied;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.task.Draft;
import app.canopy.task.Edit;
import app.canopy.task.TaskDetails;
import app.canopy.task.store.Place;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskSnapshot;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.function.Function;
import org.springframework.stereotype.Service;

/** Writes tasks with several of their fields at once, as a program does. Each write is one action, all or nothing. */
@Service
public class TaskPatches {

    /** What a task is to become. Its parent and whether it is done are applied after the edits, if they differ. */
    public record Patch(List<Edit> edits, Optional<UUID> parent, boolean done) {}

    private final Database database;
    private final TaskCommands commands;

    TaskPatches(Database database, TaskCommands commands) {
        this.database = database;
        this.commands = commands;
    }

    /** For an assignment, which then checks that they are on the list. */
    public Optional<UUID> memberNamed(UUID actor, String username) {
        Rights.requireUser(database.sql(), actor);
        return ActiveAccount.invitedOrActive(database.sql(), username);
    }

    /** Adds a task as {@link TaskService} does, then patches it with what a draft cannot hold. */
    public TaskDetails add(
            UUID actor,
            UUID list,
            Optional<UUID> parent,
            Function<TaskList, Draft> draft,
            Function<TaskDetails, Patch> rest,
            ZoneId zone) {
        return commands.run(actor, ActionKind.ADD, work -> {
            TaskList into = work.unit.editable(list);
            Optional<TaskSnapshot> above = parent.map(id -> parentIn(work, id));
            Draft wanted = draft.apply(into);
            above.ifPresent(task -> TaskService.requireRoomBelow(work, task));
            TaskSnapshot added = above.map(task -> TaskService.addBelow(work, task, wanted))
                    .orElseGet(() -> TaskService.add(work, into, wanted));
            return patch(work, added, rest, zone);
        });
    }

    /** {@code plan} sees the task under its list's lock, so nothing can come between its checks and the change. */
    public TaskDetails change(UUID actor, UUID id, Function<TaskDetails, Patch> plan, ZoneId zone) {
        return commands.run(actor, ActionKind.EDIT, work -> patch(work, work.lockTask(id), plan, zone));
    }

    /** Moves a task to the trash, unless {@code check}, which runs under the list's lock, throws. */
    public Applied delete(UUID actor, UUID id, Consumer<TaskDetails> check) {
        return commands.run(actor, ActionKind.DELETE, work -> {
            TaskSnapshot task = work.lockTask(id);
            check.accept(work.details(task));
            return Trash.delete(work, List.of(task));
        });
    }

    private static TaskDetails patch(
            TaskWork work, TaskSnapshot before, Function<TaskDetails, Patch> plan, ZoneId zone) {
        Patch patch = plan.apply(work.details(before));
        TaskSnapshot task = before;
        for (Edit edit : patch.edits()) {
            task = FieldEdits.apply(work, task, edit);
        }
        if (!patch.parent().equals(task.stored().place().parent())) {
            task = putBelow(work, task, patch.parent());
        }
        if (patch.done() != task.stored().done()) {
            Ticking.tick(work, List.of(task), patch.done(), zone);
            task = work.present(TASK.ID.eq(task.id()), 1).getFirst();
        }
        return work.details(task);
    }

    private static TaskSnapshot putBelow(TaskWork work, TaskSnapshot task, Optional<UUID> parent) {
        parent.ifPresent(id -> {
            parentIn(work, id);
            work.subtrees.obstacle(task.id(), id).ifPresent(refusal -> {
                throw refusal;
            });
        });
        UUID list = task.stored().list();
        return work.set(task, TaskField.PLACE, new Place(list, parent, work.positions.atEnd(list)));
    }

    /** In the one list that is locked. */
    private static TaskSnapshot parentIn(TaskWork work, UUID parent) {
        return work.present(TASK.ID.eq(parent), 1).stream()
                .findFirst()
                .orElseThrow(() -> Refusal.invalid("parent.notInList"));
    }
}
