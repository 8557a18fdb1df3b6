package app.canopy.list.undo;

import app.canopy.change.Action;
import app.canopy.change.ActionHistory;
import app.canopy.change.LaterChanges;
import app.canopy.change.Revision;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.Message;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;

/** An action that is being reverted, and what the {@link Reverter}s have to report. */
public final class Reversal {

    /** No more of a name than this needs to be read. */
    public static final int NAME_LENGTH = 100;

    private static final int MAX_NAMED = 3;

    private final UnitOfWork work;
    private final ActionHistory.Logged logged;
    private final Set<UUID> left = new HashSet<>();
    private final List<Message> leftNames = new ArrayList<>();
    private Optional<Message> subject = Optional.empty();

    Reversal(UnitOfWork work, ActionHistory.Logged logged) {
        this.work = work;
        this.logged = logged;
    }

    /** Holds the lock of each list in {@link #revisions}, and of those that the reverters asked for. */
    public UnitOfWork work() {
        return work;
    }

    /** The action that is taken back. */
    public Action action() {
        return logged.action();
    }

    public List<Revision> revisions() {
        return logged.revisions();
    }

    public LaterChanges laterIn(Collection<UUID> lists) {
        return LaterChanges.since(work.sql(), logged, lists);
    }

    public LaterChanges laterByOthersIn(UUID list) {
        return LaterChanges.byOthersSince(work.sql(), logged, List.of(list));
    }

    /** The last one given counts. */
    public void about(Message what) {
        subject = Optional.of(what);
    }

    /** Reports something that stays as it is. It has a name only if the actor may read that. */
    public void leave(UUID entity, Optional<String> name) {
        if (left.add(entity) && leftNames.size() < MAX_NAMED) {
            name.map(Message::quoted).ifPresent(leftNames::add);
        }
    }

    Reverted result() {
        return new Reverted(
                work.action(),
                action().id(),
                subject.orElse(Message.of("tasks.count", 0)),
                !work.log().isEmpty(),
                left.size(),
                List.copyOf(leftNames));
    }
}
