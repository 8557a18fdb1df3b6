package app.canopy.account.ui.session;

import app.canopy.platform.Message;
import com.vaadin.flow.server.WrappedSession;
import java.io.Serializable;
import java.util.Optional;

/** Why the last sign-in failed, and the name to put back in the form. */
public record LoginFailure(Message reason, String username) implements Serializable {
    public static final String ATTRIBUTE = LoginFailure.class.getName();

    public static Optional<LoginFailure> latest(WrappedSession session) {
        return Optional.ofNullable((LoginFailure) session.getAttribute(ATTRIBUTE));
    }
}
