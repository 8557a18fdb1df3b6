package app.canopy.list;

import app.canopy.change.Revision;
import app.canopy.platform.db.Transaction;
import java.util.HashSet;
import java.util.Set;
import java.util.UUID;

/** A list whose lock a {@link UnitOfWork} holds, with the figures that are written when that ends. */
public final class LockedList {

    private final Revision next;
    private final Set<UUID> toTell;
    private StoredList stored;
    private Tally tally;
    private long lastPosition;
    private boolean onlyTasksChanged = true;

    LockedList(StoredList stored, UUID action) {
        this.stored = stored;
        next = new Revision(stored.id(), stored.revision() + 1, action);
        toTell = new HashSet<>(stored.members().keySet());
        tally = stored.tally();
        lastPosition = stored.lastPosition();
    }

    public UUID id() {
        return stored.id();
    }

    /** Its revision, tally and last position are those from before the action. */
    public StoredList stored() {
        return stored;
    }

    /** The revision that the list gets if the action changes it. */
    public Revision next() {
        return next;
    }

    public Tally tally() {
        return tally;
    }

    public void addToTally(Tally difference) {
        tally = tally.plus(difference);
    }

    /** No task of the list has a greater position. */
    public long lastPosition() {
        return lastPosition;
    }

    public void extendTo(long position) {
        lastPosition = Math.max(lastPosition, position);
    }

    /** After a change to the list itself or to its members. Those who have just left are told of it too. */
    void changedTo(StoredList now) {
        stored = now;
        toTell.addAll(now.members().keySet());
        onlyTasksChanged = false;
    }

    /** Without an update to apply, a tab reads its lists again. */
    void tellMembers(Transaction transaction) {
        String update = new ListUpdate(next, tally).asDetail();
        for (UUID member : toTell) {
            if (onlyTasksChanged) {
                transaction.changed(TaskList.topicOf(member), update);
            } else {
                transaction.changed(TaskList.topicOf(member));
            }
        }
    }
}
