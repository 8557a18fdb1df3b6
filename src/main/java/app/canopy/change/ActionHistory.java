package app.canopy.change;

import static app.canopy.schema.Tables.LIST_ACTION;

import app.canopy.schema.tables.records.ListActionRecord;
import java.time.Instant;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;

/** One user's actions since some time, as the stacks that Undo and Redo step through. */
public final class ActionHistory {

    /** An action as it stands in the log, with its revision of each list that it changed. */
    public record Logged(Action action, long turn, List<Revision> revisions) {}

    private static final Condition STANDING = LIST_ACTION.STATE.eq(ActionState.STANDING.name());
    private static final Condition IS_UNDO = LIST_ACTION.DIRECTION.eq(Action.Direction.UNDO.name());

    private final DSLContext sql;
    private final UUID actor;
    private final Instant since;

    public ActionHistory(DSLContext sql, UUID actor, Instant since) {
        this.sql = sql;
        this.actor = actor;
        this.since = since;
    }

    public Optional<Logged> nextToUndo() {
        return newest(STANDING.andNot(IS_UNDO));
    }

    /** The newest Undo that stands, unless the user has done something new since. */
    public Optional<Logged> nextToRedo() {
        return newest(STANDING.and(IS_UNDO).or(LIST_ACTION.DIRECTION.eq(Action.Direction.DO.name())))
                .filter(logged -> logged.action().direction() == Action.Direction.UNDO);
    }

    /** Empty if the action is not the user's, or has been reverted. */
    public Optional<Logged> standing(UUID action) {
        return newest(STANDING.and(LIST_ACTION.ACTION_ID.eq(action)));
    }

    /** False if the action was in another state, as when another tab of the user came first. */
    public boolean mark(Logged logged, ActionState from, ActionState to) {
        return sql.update(LIST_ACTION)
                        .set(LIST_ACTION.STATE, to.name())
                        .where(rowsOf(logged.turn(), logged.action().id()), LIST_ACTION.STATE.eq(from.name()))
                        .execute()
                > 0;
    }

    private Optional<Logged> newest(Condition which) {
        return sql.selectFrom(LIST_ACTION)
                .where(LIST_ACTION.ACTOR_ID.eq(actor), LIST_ACTION.MADE_AT.gt(since), which)
                .orderBy(LIST_ACTION.TURN.desc())
                .limit(1)
                .fetchOptional()
                .map(this::toLogged);
    }

    private Logged toLogged(ListActionRecord row) {
        return new Logged(
                new Action(
                        row.getActionId(),
                        ActionKind.valueOf(row.getKind()),
                        Action.Direction.valueOf(row.getDirection()),
                        Optional.of(actor),
                        row.getMadeAt(),
                        row.getFirstAt()),
                row.getTurn(),
                sql.selectFrom(LIST_ACTION)
                        .where(rowsOf(row.getTurn(), row.getActionId()))
                        .fetch(each -> new Revision(each.getListId(), each.getRevision(), each.getActionId())));
    }

    private Condition rowsOf(long turn, UUID action) {
        return DSL.and(LIST_ACTION.ACTOR_ID.eq(actor), LIST_ACTION.TURN.eq(turn), LIST_ACTION.ACTION_ID.eq(action));
    }
}
