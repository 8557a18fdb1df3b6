package app.canopy.account.ui.guest;

import app.canopy.account.management.Enrolment;
import app.canopy.account.ui.AccountServices;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.shell.GuestLayout;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;

@AnonymousAllowed
@Route(value = "sign-up", layout = GuestLayout.class)
public class SignUpView extends LinkScreen {
    public SignUpView() {
        super("signUp");
    }

    @Override
    Optional<Component> formFor(String token) {
        Enrolment enrolment = AccountServices.of(this).enrolment();
        return enrolment.isSignUpOpen()
                ? Optional.of(newAccountForm(
                        "signUp.intro",
                        (username, password) -> enrolment.signUp(username, password, BrowserSession.caller())))
                : Optional.empty();
    }
}
