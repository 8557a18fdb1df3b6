package app.canopy.task;

import app.canopy.list.Tally;
import app.canopy.platform.feed.Detail;
import app.canopy.schedule.Due;
import java.util.Optional;
import java.util.UUID;

/**
 * One task was ticked or unticked, and nothing else changed. Only the members of its list hear of it.
 *
 * @param revision of the list, one more than before
 * @param tally of the list, afterwards
 */
public record Tick(UUID list, long revision, Tally tally, UUID task, boolean done, Optional<Due> due)
        implements Detail {}
