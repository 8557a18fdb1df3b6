package app.canopy.task;

import static app.canopy.schema.Tables.TASK;

import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.schedule.Due;
import app.canopy.schedule.Schedule;
import java.time.Clock;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import org.jooq.Condition;
import org.springframework.stereotype.Service;

/** Changing where and when tasks are: their order, their list and their day. */
@Service
public class Arranging {
    /** Where a task was before a move. */
    public record Place(UUID task, UUID list, Optional<UUID> parent, long position) {}

    public record Redating(UUID task, Optional<Schedule> from, Optional<Schedule> to) {}

    private final Database database;
    private final Clock clock;

    public Arranging(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    /** Puts a task right before or after one of its siblings. */
    public void place(UUID actor, UUID id, UUID sibling, boolean before) {
        Editing.run(database, clock, actor, editing -> {
            List<Task> both = editing.tasks(List.of(id, sibling));
            Task first = both.getFirst();
            if (both.size() < 2
                    || !first.list().equals(both.getLast().list())
                    || !first.parent().equals(both.getLast().parent())) {
                throw Refusal.notFound("task.gone");
            }
            long position = editing.positions.beside(first.list().id(), editing.positions.of(sibling), before);
            editing.tasks.update(id, row -> row.setPosition(position));
            return position;
        });
    }

    /** Moves tasks, with their subtasks, to the end of another list. Returns where they were. */
    public List<Place> move(UUID actor, List<UUID> ids, UUID list) {
        return Editing.run(database, clock, actor, editing -> {
            List<Place> places = editing.subtrees.topmost(editing.tasks(ids, list)).stream()
                    .filter(task -> !task.list().id().equals(list))
                    .map(task -> new Place(task.id(), task.list().id(), task.parent(), editing.positions.of(task.id())))
                    .toList();
            places.forEach(place ->
                    put(editing, new Place(place.task(), list, Optional.empty(), editing.positions.atEnd(list))));
            return places;
        });
    }

    public void moveBack(UUID actor, List<Place> places) {
        Editing.run(database, clock, actor, editing -> {
            Set<UUID> present = editing
                    .tasks(
                            places.stream().map(Place::task).toList(),
                            places.stream().map(Place::list).toArray(UUID[]::new))
                    .stream()
                    .map(Task::id)
                    .collect(Collectors.toSet());
            for (Place place : places) {
                if (present.contains(place.task())) {
                    Optional<UUID> parent = place.parent().filter(id -> canReturnBelow(editing, place, id));
                    put(
                            editing,
                            new Place(
                                    place.task(),
                                    place.list(),
                                    parent,
                                    editing.positions.near(place.list(), place.position())));
                }
            }
            return places;
        });
    }

    /** Moves tasks to a day, where each keeps its time and repeat; with no day, takes all three away. */
    public List<Redating> redate(UUID actor, List<UUID> ids, Optional<LocalDate> day, ZoneId zone) {
        return Editing.run(database, clock, actor, editing -> {
            List<Redating> changes = editing.tasks(ids).stream()
                    .map(task -> new Redating(
                            task.id(),
                            task.schedule(),
                            day.map(date -> Schedule.of(
                                    task.due()
                                            .map(due -> due.movedTo(date, zone))
                                            .orElseGet(() -> Due.on(date)),
                                    task.repeat().orElse(null)))))
                    .toList();
            changes.forEach(change -> editing.tasks.setSchedule(change.task(), change.to()));
            return changes;
        });
    }

    /** Leaves alone a date that has been changed again since. */
    public void undo(UUID actor, List<Redating> changes) {
        Editing.run(database, clock, actor, editing -> {
            for (Task task : editing.tasks(changes.stream().map(Redating::task).toList())) {
                changes.stream()
                        .filter(change ->
                                change.task().equals(task.id()) && change.to().equals(task.schedule()))
                        .forEach(change -> editing.tasks.setSchedule(task.id(), change.from()));
            }
            return changes;
        });
    }

    /** The parent may have gone since the move, and the task may have gained too many levels of its own. */
    private static boolean canReturnBelow(Editing editing, Place place, UUID parent) {
        if (editing.reader
                .matching(TASK.ID.eq(parent).and(TASK.LIST_ID.eq(place.list())), 1)
                .isEmpty()) {
            return false;
        }
        List<UUID> above = editing.subtrees.ancestors(parent);
        return !parent.equals(place.task())
                && !above.contains(place.task())
                && above.size() + editing.subtrees.levelsBelow(place.task()) < Limits.SUBTASK_DEPTH;
    }

    private static void put(Editing editing, Place place) {
        Condition moving = editing.subtrees.from(TASK.ID.eq(place.task())).and(Tasks.STILL_PRESENT);
        editing.countOut(moving);
        editing.tasks.update(place.task(), row -> {
            row.setListId(place.list());
            row.setParentId(place.parent().orElse(null));
            row.setPosition(place.position());
        });
        editing.positions.append(place.list(), editing.subtrees.from(TASK.PARENT_ID.eq(place.task())));
        editing.countIn(moving);
    }
}
