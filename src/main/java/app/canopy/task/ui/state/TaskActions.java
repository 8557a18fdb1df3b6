package app.canopy.task.ui.state;

import app.canopy.account.ui.Actions;
import app.canopy.list.TaskList;
import app.canopy.list.ui.ListScope;
import app.canopy.platform.Message;
import app.canopy.platform.TypedText;
import app.canopy.task.Arranging;
import app.canopy.task.Edit;
import app.canopy.task.Filter;
import app.canopy.task.Task;
import app.canopy.task.Ticking;
import app.canopy.task.Trash;
import app.canopy.ui.toast.Toast;
import com.vaadin.flow.component.Component;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** What users do to tasks. Each calls a service, says what happened and offers Undo; none touches the screen. */
public final class TaskActions {
    private static final int QUOTED_LENGTH = 60;

    private TaskActions() {}

    /** For a checkbox: false if it must go back, because the save failed or the task has moved to its next date. */
    public static boolean tick(Component from, Task task, boolean done) {
        return setDone(from, List.of(task), done) && (!done || task.repeat().isEmpty());
    }

    public static boolean setDone(Component from, List<Task> tasks, boolean done) {
        Actions act = Actions.from(from);
        boolean plainToSee = TaskContext.now(from).showsDoneAndOpen()
                && tasks.size() == 1
                && tasks.getFirst().subtasks().total() == 0;
        Ticking ticking = TaskServices.of(from).ticking();
        return act.attempt(() -> {
            Ticking.Ticks ticks = ticking.setDone(act.actor(), tasks, done, act.zone());
            Runnable undo = () -> ticking.undo(act.actor(), ticks);
            if (tasks.size() == 1 && !ticks.advances().isEmpty()) {
                LocalDate next = ticks.advances()
                        .getFirst()
                        .to()
                        .due()
                        .seenFrom(act.zone())
                        .date();
                act.offerUndo(Toast.success("tasks.advanced", named(tasks), next), undo);
            } else if (ticks.count() > 0 && !plainToSee) {
                act.offerUndo(Toast.success(done ? "tasks.completed" : "tasks.reopened", named(tasks)), undo);
            }
        });
    }

    public static void setAllDone(Component from, boolean done) {
        Actions act = Actions.from(from);
        UUID list = ListScope.read(from).id();
        Ticking ticking = TaskServices.of(from).ticking();
        TaskContext.inBackground(
                from,
                () -> ticking.setAllDone(act.actor(), list, done, act.zone()),
                ticks -> act.offerUndo(
                        Toast.success(done ? "tasks.completed" : "tasks.reopened", counted(ticks.count())),
                        () -> ticking.undo(act.actor(), ticks)));
    }

    public static boolean delete(Component from, List<Task> tasks) {
        Actions act = Actions.from(from);
        Trash trash = TaskServices.of(from).trash();
        return act.attempt(() -> offerRestore(act, trash, named(tasks), trash.delete(act.actor(), ids(tasks))));
    }

    public static void clear(Component from, Filter filter) {
        Actions act = Actions.from(from);
        UUID list = ListScope.read(from).id();
        Trash trash = TaskServices.of(from).trash();
        TaskContext.inBackground(from, () -> trash.clear(act.actor(), list, filter), deletion -> {
            if (deletion.count() > 0) {
                offerRestore(act, trash, counted(deletion.count()), deletion);
            }
        });
    }

    public static void place(Component from, UUID task, UUID sibling, boolean before) {
        Actions act = Actions.from(from);
        act.attempt(() -> TaskServices.of(from).arranging().place(act.actor(), task, sibling, before));
    }

    public static boolean move(Component from, List<Task> tasks, TaskList list) {
        Actions act = Actions.from(from);
        Arranging arranging = TaskServices.of(from).arranging();
        return act.attempt(() -> {
            List<Arranging.Place> places = arranging.move(act.actor(), ids(tasks), list.id());
            if (!places.isEmpty()) {
                act.offerUndo(
                        Toast.success("tasks.moved", named(tasks), list.title()),
                        () -> arranging.moveBack(act.actor(), places));
            }
        });
    }

    public static boolean redate(Component from, List<Task> tasks, Optional<LocalDate> day) {
        Actions act = Actions.from(from);
        Arranging arranging = TaskServices.of(from).arranging();
        return act.attempt(() -> {
            List<Arranging.Redating> changes = arranging.redate(act.actor(), ids(tasks), day, act.zone());
            act.offerUndo(
                    day.map(date -> Toast.success("tasks.redated", named(tasks), date))
                            .orElse(Toast.success("tasks.undated", named(tasks))),
                    () -> arranging.undo(act.actor(), changes));
        });
    }

    public static boolean edit(Component from, UUID task, Edit edit) {
        Actions act = Actions.from(from);
        return act.attempt(() -> TaskServices.of(from).tasks().edit(act.actor(), task, edit));
    }

    /** One task by the start of its title, several by their number. */
    public static Message named(List<Task> tasks) {
        return tasks.size() == 1 ? quoted(tasks.getFirst().title()) : counted(tasks.size());
    }

    public static Message quoted(String title) {
        return Message.of("quoted", TypedText.excerpt(title, QUOTED_LENGTH));
    }

    private static Message counted(int count) {
        return Message.of("tasks.count", count);
    }

    private static void offerRestore(Actions act, Trash trash, Message what, Trash.Deletion deletion) {
        act.offerUndo(Toast.success("tasks.deleted", what), () -> trash.undo(act.actor(), deletion));
    }

    private static List<UUID> ids(List<Task> tasks) {
        return tasks.stream().map(Task::id).toList();
    }
}
