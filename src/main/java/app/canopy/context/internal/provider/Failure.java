package app.canopy.context.internal.provider;

import app.canopy.context.internal.SessionAccess;
import com.vaadin.flow.component.Component;
import org.jspecify.annotations.Nullable;

/** Why a slot has no value. Everything computed from that slot shares it, so it is reported once. */
public final class Failure {

    public final RuntimeException error;

    /** The slot whose recipe threw; null if a required context is missing. */
    final @Nullable ComputedSlot<?> origin;

    private boolean reported;

    Failure(RuntimeException error, @Nullable ComputedSlot<?> origin) {
        this.error = error;
        this.origin = origin;
    }

    public void report(Component where) {
        if (!reported) {
            reported = true;
            SessionAccess.report(where, error);
        }
    }
}
