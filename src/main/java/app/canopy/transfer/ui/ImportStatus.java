package app.canopy.transfer.ui;

import app.canopy.platform.Message;
import app.canopy.transfer.Imported;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicBoolean;

/** The import itself. */
sealed interface ImportStatus {

    record Idle(Optional<Message> problem) implements ImportStatus {
        static final Idle FRESH = new Idle(Optional.empty());
    }

    /** The flag is how Cancel reaches the thread that writes. */
    record Busy(int written, int total, AtomicBoolean cancelled) implements ImportStatus {}

    record Done(Imported imported) implements ImportStatus {}
}
