package app.canopy.change;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.LIST_ACTION;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;

/**
 * What has been changed in some lists since an action and still stands, and so must survive its Undo. An action and the
 * Undo that took it back cancel out. A user's own Redo does not count against them, as they step through in order.
 */
public final class LaterChanges {

    private final DSLContext sql;
    private final Condition standing;

    private LaterChanges(DSLContext sql, Condition standing) {
        this.sql = sql;
        this.standing = standing;
    }

    public static LaterChanges since(DSLContext sql, ActionHistory.Logged since, Collection<UUID> lists) {
        Condition counts = LIST_ACTION
                .DIRECTION
                .eq(Action.Direction.DO.name())
                .or(LIST_ACTION.ACTOR_ID.isDistinctFrom(since.action().actor().orElseThrow()));
        return new LaterChanges(
                sql,
                DSL.or(lists.stream()
                        .map(list -> standingIn(list, after(since, list).and(counts)))
                        .toList()));
    }

    /** All that others have changed in a list, as far back as the log goes. */
    public static LaterChanges byOthers(DSLContext sql, UUID list, UUID actor) {
        return new LaterChanges(sql, standingIn(list, LIST_ACTION.ACTOR_ID.ne(actor)));
    }

    public boolean isEmpty() {
        return !sql.fetchExists(CHANGE_ENTRY, standing);
    }

    public boolean touch(Entry entry) {
        return sql.fetchExists(CHANGE_ENTRY, standing, sameFieldAs(entry));
    }

    /** The first changes to the field of an entry. */
    public List<Entry> to(Entry entry, int limit) {
        return new ChangeLog(sql).entries(standing.and(sameFieldAs(entry)), limit);
    }

    /** The entities of the entries that match, for a statement that must leave them out. */
    public Select<Record1<UUID>> entities(Condition which) {
        return DSL.select(CHANGE_ENTRY.ENTITY_ID).from(CHANGE_ENTRY).where(standing, which);
    }

    /** A list that the action did not touch, to which a task has moved, has no revision to compare, but only the time. */
    private static Condition after(ActionHistory.Logged since, UUID list) {
        return since.revisions().stream()
                .filter(revision -> revision.list().equals(list))
                .findFirst()
                .map(revision -> LIST_ACTION.REVISION.gt(revision.number()))
                .orElseGet(() -> LIST_ACTION.MADE_AT.ge(since.action().at()));
    }

    private static Condition standingIn(UUID list, Condition actions) {
        return CHANGE_ENTRY
                .LIST_ID
                .eq(list)
                .and(CHANGE_ENTRY.REVISION.in(DSL.select(LIST_ACTION.REVISION)
                        .from(LIST_ACTION)
                        .where(
                                LIST_ACTION.LIST_ID.eq(list),
                                actions,
                                LIST_ACTION.REVERTED.isFalse(),
                                LIST_ACTION.DIRECTION.ne(Action.Direction.UNDO.name()))));
    }

    private static Condition sameFieldAs(Entry entry) {
        return CHANGE_ENTRY.ENTITY_ID.eq(entry.id()).and(CHANGE_ENTRY.FIELD.eq(entry.field()));
    }
}
