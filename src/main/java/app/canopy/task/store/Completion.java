package app.canopy.task.store;

import java.time.Instant;
import java.util.Optional;

/** Whether a task is done. The time is empty while it is open, and where none was recorded. */
public record Completion(boolean done, Optional<Instant> at) {

    public static final Completion OPEN = new Completion(false, Optional.empty());

    public static Completion of(boolean done, Instant now) {
        return done ? new Completion(true, Optional.of(now)) : OPEN;
    }
}
