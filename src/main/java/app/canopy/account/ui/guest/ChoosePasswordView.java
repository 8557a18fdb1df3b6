package app.canopy.account.ui.guest;

import app.canopy.account.Account;
import app.canopy.account.management.Enrolment;
import app.canopy.account.ui.AccountServices;
import app.canopy.account.ui.PasswordFields;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.shell.GuestLayout;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.Form;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;

/** Where an invitation or a reset link leads. */
@AnonymousAllowed
@Route(value = ChoosePasswordView.PATH, layout = GuestLayout.class)
public class ChoosePasswordView extends LinkScreen {
    public static final String PATH = "choose-password";

    public ChoosePasswordView() {
        super("choosePassword");
    }

    @Override
    Optional<Component> formFor(String token) {
        Enrolment enrolment = AccountServices.of(this).enrolment();
        return enrolment.invitedBy(token).map(account -> {
            TextField username = usernameField();
            username.setValue(account.username());
            username.setReadOnly(true);
            PasswordField password = PasswordFields.toChoose("password", account::username);
            password.focus();
            var form = new Form(
                    () -> finish(enrolment.choosePassword(token, password.getValue(), BrowserSession.caller())));
            form.add(username);
            form.addField("password.", password);
            if (account.status() == Account.Status.ACTIVE) {
                form.add(Translations.text(Css.styled("secondary", new Paragraph()), "password.change.hint"));
            }
            form.add(form.submitButton("choosePassword.submit"));
            return form;
        });
    }
}
