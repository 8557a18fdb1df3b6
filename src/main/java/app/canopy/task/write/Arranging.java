package app.canopy.task.write;

import static app.canopy.schema.Tables.TASK;
import static java.util.Objects.requireNonNull;

import app.canopy.change.ActionKind;
import app.canopy.change.Applied;
import app.canopy.platform.Refusal;
import app.canopy.schedule.Due;
import app.canopy.schedule.Schedule;
import app.canopy.task.store.Place;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskSnapshot;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;
import org.springframework.stereotype.Service;

/** Changing where and when tasks are: their order, their list and their day. */
@Service
public class Arranging {

    private final TaskCommands commands;

    Arranging(TaskCommands commands) {
        this.commands = commands;
    }

    /** Puts a task right before or after one of its siblings. */
    public Applied place(UUID actor, UUID id, UUID sibling, boolean before) {
        return commands.run(actor, ActionKind.REORDER, work -> {
            Map<UUID, TaskSnapshot> both = work.lockTasks(List.of(id, sibling)).stream()
                    .collect(Collectors.toMap(TaskSnapshot::id, task -> task));
            if (both.size() < 2) {
                throw Refusal.notFound("task.gone");
            }
            TaskSnapshot task = requireNonNull(both.get(id));
            Place other = requireNonNull(both.get(sibling)).stored().place();
            if (!task.stored().list().equals(other.list())
                    || !task.stored().place().parent().equals(other.parent())) {
                throw Refusal.notFound("task.gone");
            }
            long position = work.positions.beside(other.list(), other.position(), before);
            // Making room may have given the task itself another position, which is the one that Undo needs.
            work.set(
                    work.unit.log().isEmpty()
                            ? task
                            : work.present(TASK.ID.eq(id), 1).getFirst(),
                    TaskField.PLACE,
                    new Place(other.list(), other.parent(), position));
            return work.applied(1);
        });
    }

    /** Moves tasks, with their subtasks, to the end of another list. */
    public Applied move(UUID actor, List<UUID> ids, UUID list) {
        return commands.run(actor, ActionKind.MOVE, work -> {
            List<TaskSnapshot> moving = work.subtrees.topmost(work.lockTasks(ids, list)).stream()
                    .filter(task -> !task.stored().list().equals(list))
                    .toList();
            moving.forEach(task ->
                    work.set(task, TaskField.PLACE, new Place(list, Optional.empty(), work.positions.atEnd(list))));
            return work.applied(moving.size());
        });
    }

    /** Moves tasks to a day, where each keeps its time and repeat; with no day, takes all three away. */
    public Applied redate(UUID actor, List<UUID> ids, Optional<LocalDate> day, ZoneId zone) {
        return commands.run(actor, ActionKind.REDATE, work -> {
            int changed = 0;
            for (TaskSnapshot task : work.lockTasks(ids)) {
                Optional<Schedule> from = task.stored().get(TaskField.SCHEDULE);
                Optional<Schedule> to = day.map(date -> Schedule.of(
                        from.map(schedule -> schedule.due().movedTo(date, zone)).orElseGet(() -> Due.on(date)),
                        from.map(Schedule::repeat).orElse(null)));
                work.set(task, TaskField.SCHEDULE, to);
                changed += to.equals(from) ? 0 : 1;
            }
            return work.applied(changed);
        });
    }
}
