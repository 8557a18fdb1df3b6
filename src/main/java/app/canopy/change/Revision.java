package app.canopy.change;

import static app.canopy.schema.Tables.CHANGE_ENTRY;

import java.util.Collection;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;

/** One point in the history of a list, and the action that led to it. */
public record Revision(UUID list, long number, UUID action) {

    /** Limits {@code change_entry} to the entries of this revision. */
    Condition entries() {
        return CHANGE_ENTRY.LIST_ID.eq(list).and(CHANGE_ENTRY.REVISION.eq(number));
    }

    /** The entities whose field this revision changed, for a statement that works on all of them. */
    public Select<Record1<UUID>> changed(String field, Condition which) {
        return DSL.select(CHANGE_ENTRY.ENTITY_ID)
                .from(CHANGE_ENTRY)
                .where(entries(), CHANGE_ENTRY.FIELD.eq(field), which);
    }

    /** The tasks of which this revision changed any of the fields that are not left out. */
    public Select<Record1<UUID>> changedTasks(Collection<String> leftOut) {
        return DSL.select(CHANGE_ENTRY.ENTITY_ID)
                .from(CHANGE_ENTRY)
                .where(entries(), CHANGE_ENTRY.ENTITY.eq(Entity.TASK.name()), CHANGE_ENTRY.FIELD.notIn(leftOut));
    }

    /** What an entity's field held before this revision, as a subquery. */
    public Field<String> valueBefore(Field<UUID> entity, String field) {
        return DSL.field(DSL.select(CHANGE_ENTRY.OLD_VALUE)
                .from(CHANGE_ENTRY)
                .where(entries(), CHANGE_ENTRY.ENTITY_ID.eq(entity), CHANGE_ENTRY.FIELD.eq(field)));
    }
}
