package app.canopy.shell;

import app.canopy.platform.Message;
import app.canopy.shell.push.Departures;
import app.canopy.ui.Failures;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.ErrorEvent;
import com.vaadin.flow.server.ErrorHandler;
import org.slf4j.Logger;
import org.slf4j.LoggerFactory;

/** Shows what a listener has thrown as a toast in its tab. */
final class UncaughtErrors implements ErrorHandler {
    private static final Logger LOG = LoggerFactory.getLogger(UncaughtErrors.class);

    @Override
    public void error(ErrorEvent event) {
        if (Departures.explain(event.getThrowable())) {
            LOG.debug("A browser went away", event.getThrowable());
            return;
        }
        Message message = Failures.explain(event.getThrowable());
        UI ui = UI.getCurrent();
        if (ui != null && ui.getSession() != null && ui.getSession().hasLock()) {
            AppProviders.in(ui).ifPresent(providers -> Toasts.raise(providers, Toast.of(Toast.Kind.ERROR, message)));
        }
    }
}
