package app.canopy.list.undo;

import app.canopy.account.Rights;
import app.canopy.change.ActionHistory;
import app.canopy.change.ActionState;
import app.canopy.change.Revision;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import java.time.Clock;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Function;
import org.jooq.DSLContext;
import org.springframework.stereotype.Service;

/**
 * Takes back a user's own actions, wherever they made them. Reverting is an action too, and reverting an Undo is a
 * Redo. It needs the rights that the change would need now, and leaves whatever has been changed again since.
 */
@Service
public class Undo {

    public static final Duration REACH = Duration.ofHours(24);

    private final Database database;
    private final Clock clock;
    private final List<Reverter> reverters;

    Undo(Database database, Clock clock, List<Reverter> reverters) {
        this.database = database;
        this.clock = clock;
        this.reverters = reverters;
    }

    /** Undoes the user's latest action that stands; empty if there is none. */
    public Optional<Reverted> stepBack(UUID actor) {
        return step(actor, ActionHistory::nextToUndo);
    }

    /** Redoes what the user undid last; empty if they have done something else since. */
    public Optional<Reverted> stepForward(UUID actor) {
        return step(actor, ActionHistory::nextToRedo);
    }

    /** Reverts one action; empty if it is not the user's, changed nothing, is too old or has been reverted. */
    public Optional<Reverted> revert(UUID actor, UUID action) {
        Rights.requireUser(database.sql(), actor);
        return history(database.sql(), actor).standing(action).flatMap(logged -> revert(actor, logged));
    }

    /** An action that is refused is passed over from then on, or it would bar the way to all before it. */
    private Optional<Reverted> step(UUID actor, Function<ActionHistory, Optional<ActionHistory.Logged>> next) {
        Rights.requireUser(database.sql(), actor);
        return next.apply(history(database.sql(), actor)).flatMap(logged -> {
            try {
                return revert(actor, logged);
            } catch (Refusal refusal) {
                database.write(transaction ->
                        history(transaction.sql(), actor).mark(logged, ActionState.STANDING, ActionState.PASSED_OVER));
                throw refusal;
            }
        });
    }

    private Optional<Reverted> revert(UUID actor, ActionHistory.Logged logged) {
        return UnitOfWork.run(database, logged.action().opposite(clock.instant()), work -> {
            var lists = new HashSet<UUID>();
            for (Revision revision : logged.revisions()) {
                lists.add(revision.list());
                reverters.forEach(reverter -> lists.addAll(reverter.listsNowHolding(work.sql(), revision)));
            }
            work.lock(lists);
            ActionHistory history = history(work.sql(), actor);
            if (!history.mark(logged, ActionState.STANDING, ActionState.REVERTED)) {
                return Optional.empty();
            }
            var reversal = new Reversal(work, logged);
            // Lists first, so that one which goes to the trash takes its tasks along.
            logged.revisions().forEach(revision -> new ListReverter(reversal, revision).revert());
            reverters.forEach(reverter -> reverter.revert(reversal));
            Reverted reverted = reversal.result();
            if (reverted.left() > 0) {
                history.mark(logged, ActionState.REVERTED, ActionState.PARTLY_REVERTED);
            }
            return Optional.of(reverted);
        });
    }

    private ActionHistory history(DSLContext sql, UUID actor) {
        return new ActionHistory(sql, actor, clock.instant().minus(REACH));
    }
}
