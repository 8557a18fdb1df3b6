package app.canopy.change;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.LIST_ACTION;

import java.util.Collection;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record1;
import org.jooq.Select;
import org.jooq.impl.DSL;

/** What has been changed in some lists since an action and is still in effect, and so must survive its Undo. */
public final class LaterChanges {

    private static final Condition IS_UNDO = LIST_ACTION.DIRECTION.eq(Action.Direction.UNDO.name());

    private final DSLContext sql;
    private final Condition standing;

    private LaterChanges(DSLContext sql, Collection<UUID> lists, Function<UUID, Condition> actions) {
        this.sql = sql;
        standing = DSL.or(lists.stream()
                .map(list -> CHANGE_ENTRY
                        .LIST_ID
                        .eq(list)
                        .and(CHANGE_ENTRY.REVISION.in(DSL.select(LIST_ACTION.REVISION)
                                .from(LIST_ACTION)
                                .where(LIST_ACTION.LIST_ID.eq(list), actions.apply(list)))))
                .toList());
    }

    /** A user's own Undo and Redo do not count against them, since they step through their actions in order. */
    public static LaterChanges since(DSLContext sql, ActionHistory.Logged since, Collection<UUID> lists) {
        Condition own = LIST_ACTION
                .DIRECTION
                .eq(Action.Direction.DO.name())
                .and(LIST_ACTION.STATE.in(ActionState.STANDING.name(), ActionState.PASSED_OVER.name()));
        return new LaterChanges(sql, lists, list -> after(since, list).and(own.or(ofOthers(since.action()))));
    }

    public static LaterChanges byOthersSince(DSLContext sql, ActionHistory.Logged since, Collection<UUID> lists) {
        return new LaterChanges(sql, lists, list -> after(since, list).and(ofOthers(since.action())));
    }

    /** All that other users have changed, as far back as the log goes. */
    public static LaterChanges byOthers(DSLContext sql, UUID actor, Collection<UUID> lists) {
        return new LaterChanges(sql, lists, list -> inEffectAndNotBy(actor).andNot(IS_UNDO));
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

    /** Someone's later action and their Undo of it cancel out, while their Undo of an earlier one is a change. */
    private static Condition ofOthers(Action since) {
        return inEffectAndNotBy(since.actor().orElseThrow()).andNot(IS_UNDO.and(LIST_ACTION.FIRST_AT.ge(since.at())));
    }

    /** The action of a deleted account has no actor, and still counts. */
    private static Condition inEffectAndNotBy(UUID actor) {
        return DSL.and(
                LIST_ACTION.ACTOR_ID.isDistinctFrom(actor),
                LIST_ACTION.STATE.ne(ActionState.REVERTED.name()),
                LIST_ACTION.KIND.notIn(ActionKind.EMPTY_TRASH.name(), ActionKind.REMOVE_ACCOUNT.name()));
    }

    /** A list that the action did not touch, to which a task has moved, has no revision to compare, but only the time. */
    private static Condition after(ActionHistory.Logged since, UUID list) {
        return since.revisions().stream()
                .filter(revision -> revision.list().equals(list))
                .findFirst()
                .map(revision -> LIST_ACTION.REVISION.gt(revision.number()))
                .orElseGet(() -> LIST_ACTION.MADE_AT.ge(since.action().at()));
    }

    private static Condition sameFieldAs(Entry entry) {
        return CHANGE_ENTRY.ENTITY_ID.eq(entry.id()).and(CHANGE_ENTRY.FIELD.eq(entry.field()));
    }
}
