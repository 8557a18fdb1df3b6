package app.canopy.task.store;

import static app.canopy.schema.Tables.TASK;
import static java.util.Objects.requireNonNull;

import app.canopy.platform.Refusal;
import app.canopy.task.Limits;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.Record1;
import org.jooq.SQLDialect;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Finds the tasks above and below others, deleted or not. */
public final class Subtrees {
    private final DSLContext sql;

    public Subtrees(DSLContext sql) {
        this.sql = sql;
    }

    /** Every level of subtasks below the tasks that match. */
    public Condition below(Condition roots) {
        return from(childrenOf(roots));
    }

    /** The tasks that match, and every level below them. */
    public Condition from(Condition roots) {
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
    public List<TaskSnapshot> topmost(List<TaskSnapshot> tasks) {
        if (tasks.size() < 2
                || tasks.stream()
                        .allMatch(task -> task.stored().place().parent().isEmpty())) {
            return tasks;
        }
        Condition chosen = TASK.ID.in(tasks.stream().map(TaskSnapshot::id).toList());
        Set<UUID> carried =
                sql.select(TASK.ID).from(TASK).where(chosen, below(chosen)).fetchSet(TASK.ID);
        return tasks.stream().filter(task -> !carried.contains(task.id())).toList();
    }

    /** The task's parent, that one's parent, and so on. */
    public List<UUID> ancestors(UUID id) {
        var found = new ArrayList<UUID>();
        for (UUID parent = parentOf(id); parent != null; parent = parentOf(parent)) {
            found.add(parent);
        }
        return found;
    }

    /** The tasks that match, and every level above them. */
    public Select<Record1<UUID>> upFrom(Condition which) {
        var above = TASK.as("above");
        Table<Record> path = DSL.table(DSL.name("path"));
        Field<UUID> id = DSL.field(DSL.name("path", "id"), TASK.ID.getDataType());
        Table<?> all = DSL.withRecursive("path", "id")
                .as(DSL.select(TASK.ID)
                        .from(TASK)
                        .where(which)
                        .union(DSL.select(above.PARENT_ID)
                                .from(path)
                                .crossJoin(above)
                                .where(above.ID.eq(id), above.PARENT_ID.isNotNull())))
                .select(id)
                .from(path)
                .asTable("all_levels");
        return DSL.select(requireNonNull(all.field("id", UUID.class))).from(all);
    }

    /** Why a task, with its subtasks, cannot go below another; empty if it can. */
    public Optional<Refusal> obstacle(UUID task, UUID parent) {
        List<UUID> above = ancestors(parent);
        if (parent.equals(task) || above.contains(task)) {
            return Optional.of(Refusal.invalid("parent.circular"));
        }
        return above.size() + levelsBelow(task) >= Limits.SUBTASK_DEPTH
                ? Optional.of(Refusal.invalid("subtasks.tooDeep", Limits.SUBTASK_DEPTH))
                : Optional.empty();
    }

    private int levelsBelow(UUID id) {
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
