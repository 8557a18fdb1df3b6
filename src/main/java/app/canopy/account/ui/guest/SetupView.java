package app.canopy.account.ui.guest;

import app.canopy.account.management.Enrolment;
import app.canopy.account.ui.AccountServices;
import app.canopy.shell.GuestLayout;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;

/** Creates the first admin. */
@AnonymousAllowed
@Route(value = "setup", layout = GuestLayout.class)
public class SetupView extends LinkScreen {
    public SetupView() {
        super("setup");
    }

    @Override
    Optional<Component> formFor(String token) {
        Enrolment enrolment = AccountServices.of(this).enrolment();
        return enrolment.opensSetup(token)
                ? Optional.of(newAccountForm(
                        "setup.intro", (username, password) -> enrolment.completeSetup(token, username, password)))
                : Optional.empty();
    }
}
