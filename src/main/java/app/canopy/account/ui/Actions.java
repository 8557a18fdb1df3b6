package app.canopy.account.ui;

import app.canopy.ui.Failures;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import java.time.ZoneId;
import java.util.UUID;

/**
 * What an action needs from context, taken when it starts. It may end after the component that began it
 * has left the page.
 */
public record Actions(UUID actor, ZoneId zone, SerializableConsumer<Toast> toasts) {
    public static Actions from(Component where) {
        return new Actions(Auth.actor(where), LocalClock.ZONE.read(where), Toasts.raiserFor(where));
    }

    /** Runs a write and tells the user if it fails; true if it did not. */
    public boolean attempt(Runnable write) {
        try {
            write.run();
            return true;
        } catch (RuntimeException e) {
            failed(e);
            return false;
        }
    }

    public void failed(Throwable failure) {
        toasts.accept(Toast.error("notSaved", Failures.explain(failure)));
    }
}
