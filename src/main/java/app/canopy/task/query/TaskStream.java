package app.canopy.task.query;

import static app.canopy.schema.Tables.TASK;

import app.canopy.list.Lists;
import app.canopy.platform.db.Database;
import app.canopy.task.FlatTask;
import app.canopy.task.Task;
import app.canopy.task.store.StoredTask;
import app.canopy.task.store.TaskField;
import app.canopy.task.store.TaskSnapshot;
import app.canopy.task.store.TaskSnapshots;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** Reads a whole list a page at a time. Only the ids stay in memory, and no connection is held between pages. */
@Service
public class TaskStream {

    private static final int PAGE = 500;

    private record Line(UUID id, int depth) {}

    private final Database database;

    public TaskStream(Database database) {
        this.database = database;
    }

    /** In the list's order, each task before its subtasks. The right to read the list is checked for every page. */
    public void forEach(UUID actor, UUID list, Consumer<FlatTask> action) {
        DSLContext sql = database.sql();
        new Lists(sql).requireReadable(actor, list);
        List<Line> outline = outline(sql, list);
        for (int from = 0; from < outline.size(); from += PAGE) {
            new Lists(sql).requireReadable(actor, list);
            List<Line> page = outline.subList(from, Math.min(from + PAGE, outline.size()));
            Map<UUID, TaskSnapshot> found = new TaskSnapshots(sql)
                    .matching(TASK.ID.in(page.stream().map(Line::id).toList()), PAGE).stream()
                            .collect(Collectors.toMap(TaskSnapshot::id, task -> task));
            for (Line line : page) {
                TaskSnapshot task = found.get(line.id());
                if (task != null
                        && task.stored().isPresent()
                        && task.stored().list().equals(list)) {
                    action.accept(flatten(task, line.depth()));
                }
            }
        }
    }

    private static List<Line> outline(DSLContext sql, UUID list) {
        var children = new HashMap<UUID, List<UUID>>();
        sql.select(TASK.ID, DSL.coalesce(TASK.PARENT_ID, TASK.LIST_ID))
                .from(TASK)
                .where(TASK.LIST_ID.eq(list), TaskSnapshots.PRESENT)
                .orderBy(TASK.POSITION)
                .forEach(row -> children.computeIfAbsent(row.value2(), parent -> new ArrayList<>())
                        .add(row.value1()));
        var outline = new ArrayList<Line>();
        walk(list, 0, children, outline);
        return outline;
    }

    private static void walk(UUID parent, int depth, Map<UUID, List<UUID>> children, List<Line> outline) {
        for (UUID id : children.getOrDefault(parent, List.of())) {
            outline.add(new Line(id, depth));
            walk(id, depth + 1, children, outline);
        }
    }

    private static FlatTask flatten(TaskSnapshot snapshot, int depth) {
        StoredTask task = snapshot.stored();
        return new FlatTask(
                task.id(),
                task.place().parent(),
                depth,
                task.get(TaskField.TITLE),
                task.get(TaskField.NOTES),
                task.done(),
                task.get(TaskField.SCHEDULE),
                task.get(TaskField.PRIORITY),
                task.get(TaskField.TAGS),
                task.get(TaskField.QUANTITY),
                task.get(TaskField.PRICE),
                snapshot.assignee().map(Task.Assignee::username),
                Optional.of(task.times().created()),
                task.times().updated(),
                task.times().completed());
    }
}
