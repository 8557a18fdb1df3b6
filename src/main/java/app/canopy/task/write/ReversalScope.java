package app.canopy.task.write;

import app.canopy.change.Revision;
import app.canopy.list.undo.Reversal;
import java.util.List;
import java.util.Set;
import java.util.UUID;

/**
 * The reverting of what an action did to the tasks of one list.
 *
 * @param lists that list, and those to which its tasks have moved since and which the actor may edit
 * @param fields those that the revision changed
 */
record ReversalScope(Reversal reversal, TaskWork work, Revision revision, List<UUID> lists, Set<String> fields) {}
