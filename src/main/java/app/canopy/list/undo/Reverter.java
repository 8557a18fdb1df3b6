package app.canopy.list.undo;

import app.canopy.change.Revision;
import java.util.List;
import java.util.UUID;
import org.jooq.DSLContext;

/** Takes back what an action did to one kind of entity. It checks the actor's rights, as any command does. */
public interface Reverter {

    /** Where the entities that a revision changed are now, which may be other lists than its own. */
    List<UUID> listsNowHolding(DSLContext sql, Revision revision);

    void revert(Reversal reversal);
}
