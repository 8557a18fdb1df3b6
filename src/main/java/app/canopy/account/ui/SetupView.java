package app.canopy.account.ui;

import app.canopy.account.Enrolment;
import app.canopy.language.ui.Translations;
import app.canopy.platform.ui.Form;
import app.canopy.shell.GuestLayout;
import app.canopy.shell.Services;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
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
        Enrolment enrolment = Services.of(this).enrolment();
        if (!enrolment.opensSetup(token)) {
            return Optional.empty();
        }
        TextField username = usernameField();
        username.focus();
        PasswordField password = PasswordFields.toChoose("password");
        var form = new Form(() -> finish(enrolment.completeSetup(token, username.getValue(), password.getValue())));
        form.add(Translations.text(new Paragraph(), "setup.intro"));
        form.addField("username.", username);
        form.addField("password.", password);
        form.add(form.submitButton("setup.submit"));
        return Optional.of(form);
    }
}
