package app.canopy.change;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.LIST_ACTION;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** Reads the log of one list. The caller checks the right to. */
public final class ChangeLog {

    private final DSLContext sql;

    public ChangeLog(DSLContext sql) {
        this.sql = sql;
    }

    public Optional<Revision> latest(UUID list) {
        return newest(list, DSL.noCondition());
    }

    /** Empty once the revision has been pruned. While it is held, so is every later one. */
    public Optional<Revision> revision(UUID list, long number) {
        return newest(list, LIST_ACTION.REVISION.eq(number));
    }

    /** The first entries of a revision that match, by the id of their entity. */
    public List<Entry> entries(Revision revision, Condition which, int limit) {
        return entries(revision.entries().and(which), limit);
    }

    /** The fields of tasks that a revision changed. */
    public Set<String> fields(Revision revision) {
        return sql.selectDistinct(CHANGE_ENTRY.FIELD)
                .from(CHANGE_ENTRY)
                .where(revision.entries(), CHANGE_ENTRY.ENTITY.eq(Entity.TASK.name()))
                .fetchSet(CHANGE_ENTRY.FIELD);
    }

    /** Whether the list has had an action of one of these kinds after a revision. */
    public boolean anyAfter(Revision revision, Set<ActionKind> kinds) {
        return sql.fetchExists(
                LIST_ACTION,
                LIST_ACTION.LIST_ID.eq(revision.list()),
                LIST_ACTION.REVISION.gt(revision.number()),
                LIST_ACTION.KIND.in(kinds.stream().map(Enum::name).toList()));
    }

    List<Entry> entries(Condition which, int limit) {
        return sql.selectFrom(CHANGE_ENTRY)
                .where(which)
                .orderBy(CHANGE_ENTRY.REVISION, CHANGE_ENTRY.ENTITY_ID, CHANGE_ENTRY.FIELD)
                .limit(limit)
                .fetch(row -> new Entry(
                        Entity.valueOf(row.getEntity()),
                        row.getEntityId(),
                        row.getField(),
                        row.getOldValue(),
                        row.getNewValue()));
    }

    private Optional<Revision> newest(UUID list, Condition which) {
        return sql.select(LIST_ACTION.REVISION, LIST_ACTION.ACTION_ID)
                .from(LIST_ACTION)
                .where(LIST_ACTION.LIST_ID.eq(list), which)
                .orderBy(LIST_ACTION.REVISION.desc())
                .limit(1)
                .fetchOptional(row -> new Revision(list, row.value1(), row.value2()));
    }
}
