package app.canopy.change;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.UUID;

/**
 * One command, with all that it changed in any list.
 *
 * @param id random, so that a history which was restored from a backup and went another way is told apart
 * @param kind for an Undo or a Redo, that of the action which the user first made
 * @param actor empty for what the server does itself
 * @param firstAt for an Undo or a Redo, the time of that first action
 */
public record Action(UUID id, ActionKind kind, Direction direction, Optional<UUID> actor, Instant at, Instant firstAt) {

    /** A time is stored to the millisecond, and must be the same whether it was just written or is read back. */
    public Action {
        at = at.truncatedTo(ChronoUnit.MILLIS);
        firstAt = firstAt.truncatedTo(ChronoUnit.MILLIS);
    }

    public enum Direction {
        DO,
        UNDO,
        REDO
    }

    public static Action by(UUID actor, ActionKind kind, Instant at) {
        return new Action(UUID.randomUUID(), kind, Direction.DO, Optional.of(actor), at, at);
    }

    public static Action byServer(ActionKind kind, Instant at) {
        return new Action(UUID.randomUUID(), kind, Direction.DO, Optional.empty(), at, at);
    }

    /** The Undo of this action, or the Redo if this one is an Undo. */
    public Action opposite(Instant now) {
        return new Action(
                UUID.randomUUID(),
                kind,
                direction == Direction.UNDO ? Direction.REDO : Direction.UNDO,
                actor,
                now,
                firstAt);
    }
}
