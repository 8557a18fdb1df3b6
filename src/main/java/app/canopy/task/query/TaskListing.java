package app.canopy.task.query;

import static app.canopy.schema.Tables.TASK;

import app.canopy.list.Lists;
import app.canopy.list.TaskList;
import app.canopy.platform.db.Database;
import app.canopy.task.Limits;
import app.canopy.task.TaskDetails;
import app.canopy.task.store.TaskReader;
import app.canopy.task.store.TaskSnapshot;
import app.canopy.task.store.TaskSnapshots;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** Lists every task of a list with all of its fields, a page at a time, as a program reads them. */
@Service
public class TaskListing {

    /** A place in a list's order. It stays valid after the task has gone. */
    public record Mark(long position, UUID task) {}

    public record Page(List<TaskDetails> tasks, Optional<Mark> next) {}

    private final Database database;

    TaskListing(Database database) {
        this.database = database;
    }

    /** Open and done tasks of every level, each level in its own order. Parents' titles are left out. */
    public Page page(UUID actor, UUID id, Optional<Mark> after, int size) {
        int limit = Math.clamp(size, 1, Limits.TASKS_AT_ONCE);
        TaskList list = new Lists(database.sql()).requireReadable(actor, id);
        List<TaskSnapshot> found = new TaskReader(database.sql(), actor)
                .select(TaskSnapshots.COLUMNS)
                .and(TASK.LIST_ID.eq(id))
                .and(TaskSnapshots.PRESENT)
                .and(after.map(TaskListing::laterThan).orElse(DSL.noCondition()))
                .orderBy(TASK.POSITION, TASK.ID)
                .limit(limit + 1)
                .fetch(TaskSnapshots::of);
        return new Page(
                found.stream()
                        .limit(limit)
                        .map(task -> task.detailsIn(list, Optional.empty()))
                        .toList(),
                found.size() > limit
                        ? Optional.of(found.get(limit - 1))
                                .map(last -> new Mark(last.stored().place().position(), last.id()))
                        : Optional.empty());
    }

    private static Condition laterThan(Mark mark) {
        return TASK.POSITION
                .ge(mark.position())
                .and(TASK.POSITION.gt(mark.position()).or(TASK.ID.gt(mark.task())));
    }
}
