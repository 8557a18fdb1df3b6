package app.canopy.task;

import static app.canopy.schema.Tables.TASK;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.SQLDialect;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Finds the tasks above and below others, deleted or not. */
final class Subtrees {
    private final DSLContext sql;

    Subtrees(DSLContext sql) {
        this.sql = sql;
    }

    /** Every level of subtasks below the tasks that match. */
    Condition below(Condition roots) {
        return from(childrenOf(roots));
    }

    /** The tasks that match, and every level below them. */
    Condition from(Condition roots) {
        var child = TASK.as("child");
        Table<Record> tree = DSL.table(DSL.name("tree"));
        Field<UUID> id = DSL.field(DSL.name("tree", "id"), TASK.ID.getDataType());
        var ids = DSL.withRecursive("tree", "id")
                .as(DSL.select(TASK.ID)
                        .from(TASK)
                        .where(roots)
                        .unionAll(
                                DSL.select(child.ID).from(tree).crossJoin(child).where(child.PARENT_ID.eq(id))))
                .select(id)
                .from(tree);
        // PostgreSQL expects a recursion to find far more than it does, and would read every task to join it.
        return sql.family() == SQLDialect.POSTGRES ? TASK.ID.eq(DSL.any(DSL.array(ids))) : TASK.ID.in(ids);
    }

    /** Leaves out the tasks that are below another of them, and so share its fate anyway. */
    List<Task> topmost(List<Task> tasks) {
        if (tasks.size() < 2 || tasks.stream().allMatch(task -> task.parent().isEmpty())) {
            return tasks;
        }
        Condition chosen = TASK.ID.in(tasks.stream().map(Task::id).toList());
        Set<UUID> carried =
                sql.select(TASK.ID).from(TASK).where(chosen, below(chosen)).fetchSet(TASK.ID);
        return tasks.stream().filter(task -> !carried.contains(task.id())).toList();
    }

    /** The task's parent, that one's parent, and so on. */
    List<UUID> ancestors(UUID id) {
        var found = new ArrayList<UUID>();
        for (UUID parent = parentOf(id); parent != null; parent = parentOf(parent)) {
            found.add(parent);
        }
        return found;
    }

    int levelsBelow(UUID id) {
        int levels = 0;
        for (Condition level = TASK.PARENT_ID.eq(id); sql.fetchExists(TASK, level); level = childrenOf(level)) {
            levels++;
        }
        return levels;
    }

    private static Condition childrenOf(Condition parents) {
        return TASK.PARENT_ID.in(DSL.select(TASK.ID).from(TASK).where(parents));
    }

    private @Nullable UUID parentOf(UUID id) {
        return sql.select(TASK.PARENT_ID).from(TASK).where(TASK.ID.eq(id)).fetchOne(TASK.PARENT_ID);
    }
}
