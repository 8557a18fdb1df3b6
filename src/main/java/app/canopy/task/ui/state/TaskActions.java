package app.canopy.task.ui.state;

import app.canopy.account.ui.Actions;
import app.canopy.change.Applied;
import app.canopy.list.TaskList;
import app.canopy.list.ui.ListScope;
import app.canopy.list.ui.UndoActions;
import app.canopy.platform.Message;
import app.canopy.task.Edit;
import app.canopy.task.Filter;
import app.canopy.task.Task;
import app.canopy.task.write.Arranging;
import app.canopy.task.write.TaskService;
import app.canopy.task.write.Ticking;
import app.canopy.task.write.Trash;
import app.canopy.ui.toast.Toast;
import com.vaadin.flow.component.Component;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;

/** What users do to tasks. Each calls a service, says what happened and offers Undo; none touches the screen. */
public final class TaskActions {

    private TaskActions() {}

    /** For a checkbox: false if it must go back, because the save failed or the task has moved to its next date. */
    public static boolean tick(Component from, Task task, boolean done) {
        return setDone(from, List.of(task), done) && (!done || task.repeat().isEmpty());
    }

    public static boolean setDone(Component from, List<Task> tasks, boolean done) {
        UndoActions undo = UndoActions.from(from);
        Actions act = undo.act();
        boolean plainToSee = TaskContext.now(from).showsDoneAndOpen()
                && tasks.size() == 1
                && tasks.getFirst().subtasks().total() == 0;
        Ticking ticking = TaskServices.of(from).ticking();
        return act.attempt(() -> {
            Ticking.Ticked ticked = ticking.setDone(act.actor(), tasks, done, act.zone());
            if (tasks.size() == 1 && !ticked.movedOn().isEmpty()) {
                LocalDate next =
                        ticked.movedOn().getFirst().due().seenFrom(act.zone()).date();
                undo.offer(Toast.success("tasks.advanced", named(tasks), next), ticked.action());
            } else if (ticked.count() > 0 && !plainToSee) {
                undo.offer(Toast.success(done ? "tasks.completed" : "tasks.reopened", named(tasks)), ticked.action());
            }
        });
    }

    public static void setAllDone(Component from, boolean done) {
        UndoActions undo = UndoActions.from(from);
        Actions act = undo.act();
        UUID list = ListScope.read(from).id();
        Ticking ticking = TaskServices.of(from).ticking();
        TaskContext.inBackground(
                from,
                () -> ticking.setAllDone(act.actor(), list, done, act.zone()),
                ticked -> undo.offer(
                        Toast.success(done ? "tasks.completed" : "tasks.reopened", counted(ticked.count())),
                        ticked.action()));
    }

    public static boolean delete(Component from, List<Task> tasks) {
        Trash trash = TaskServices.of(from).trash();
        return apply(from, Toast.success("tasks.deleted", named(tasks)), act -> trash.delete(act.actor(), ids(tasks)));
    }

    public static void clear(Component from, Filter filter) {
        UndoActions undo = UndoActions.from(from);
        UUID list = ListScope.read(from).id();
        Trash trash = TaskServices.of(from).trash();
        TaskContext.inBackground(from, () -> trash.clear(undo.act().actor(), list, filter), cleared -> {
            if (cleared.count() > 0) {
                undo.offer(Toast.success("tasks.deleted", counted(cleared.count())), cleared.action());
            }
        });
    }

    public static void place(Component from, UUID task, UUID sibling, boolean before) {
        Actions act = Actions.from(from);
        act.attempt(() -> TaskServices.of(from).arranging().place(act.actor(), task, sibling, before));
    }

    public static boolean move(Component from, List<Task> tasks, TaskList list) {
        Arranging arranging = TaskServices.of(from).arranging();
        return apply(
                from,
                Toast.success("tasks.moved", named(tasks), list.title()),
                act -> arranging.move(act.actor(), ids(tasks), list.id()));
    }

    public static boolean redate(Component from, List<Task> tasks, Optional<LocalDate> day) {
        Arranging arranging = TaskServices.of(from).arranging();
        return apply(
                from,
                day.map(date -> Toast.success("tasks.redated", named(tasks), date))
                        .orElse(Toast.success("tasks.undated", named(tasks))),
                act -> arranging.redate(act.actor(), ids(tasks), day, act.zone()));
    }

    public static void removeTag(Component from, UUID task, String tag) {
        TaskService tasks = TaskServices.of(from).tasks();
        apply(
                from,
                Toast.success("tag.removed", tag),
                act -> new Applied(
                        tasks.edit(act.actor(), task, new Edit.RemoveTag(tag)).action(), 1));
    }

    public static boolean edit(Component from, UUID task, Edit edit) {
        Actions act = Actions.from(from);
        return act.attempt(() -> TaskServices.of(from).tasks().edit(act.actor(), task, edit));
    }

    /** One task by the start of its title, several by their number. */
    public static Message named(List<Task> tasks) {
        return tasks.size() == 1 ? Message.quoted(tasks.getFirst().title()) : counted(tasks.size());
    }

    private static Message counted(int count) {
        return Message.of("tasks.count", count);
    }

    /** False if the command failed. One that changed nothing says nothing. */
    private static boolean apply(Component from, Toast done, Function<Actions, Applied> command) {
        UndoActions undo = UndoActions.from(from);
        return undo.act().attempt(() -> {
            Applied applied = command.apply(undo.act());
            if (applied.count() > 0) {
                undo.offer(done, applied.action());
            }
        });
    }

    private static List<UUID> ids(List<Task> tasks) {
        return tasks.stream().map(Task::id).toList();
    }
}
