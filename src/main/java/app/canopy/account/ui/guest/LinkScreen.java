package app.canopy.account.ui.guest;

import static app.canopy.ui.text.Translations.text;

import app.canopy.account.Account;
import app.canopy.account.ui.PasswordFields;
import app.canopy.ui.Screen;
import app.canopy.ui.text.Translations;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.Form;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.Autocapitalize;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.QueryParameters;
import com.vaadin.flow.router.RouterLink;
import java.util.Optional;

/** A page on which a guest gets an account that they can sign in to, if its link or a setting lets them. */
abstract class LinkScreen extends Screen implements AfterNavigationObserver {
    private final Div content = new Div();
    private final String key;

    LinkScreen(String key) {
        super(key + ".title");
        this.key = key;
        add(content);
    }

    /** Empty if the token opens nothing. */
    abstract Optional<Component> formFor(String token);

    @Override
    public final void afterNavigation(AfterNavigationEvent event) {
        String token = event.getLocation()
                .getQueryParameters()
                .getSingleParameter("token")
                .orElse("");
        content.removeAll();
        content.add(formFor(token)
                .orElseGet(() -> new Div(
                        Translations.text(Css.styled("notice", new Paragraph()), key + ".invalid"),
                        Translations.text(new RouterLink(LoginView.class), "login.go"))));
    }

    /** The parameter keeps the login form up even if someone else is signed in here. */
    final void finish(Account account) {
        Toasts.raise(this, Toast.success("enrolment.done", account.username()));
        UI.getCurrent().navigate(LoginView.class, QueryParameters.of("account", "new"));
    }

    final Form newAccountForm(String introKey, SerializableBiFunction<String, String, Account> create) {
        TextField username = usernameField();
        username.focus();
        PasswordField password = PasswordFields.toChoose("password", username::getValue);
        var form = new Form(() -> finish(create.apply(username.getValue(), password.getValue())));
        form.add(text(new Paragraph(), introKey));
        form.addField("username.", username);
        form.addField("password.", password);
        form.add(form.submitButton("setup.submit"));
        return form;
    }

    static TextField usernameField() {
        var field = Translations.label(new TextField(), "username");
        field.setAutocomplete(Autocomplete.USERNAME);
        field.setAutocapitalize(Autocapitalize.NONE);
        field.getElement().setAttribute("name", "username");
        return field;
    }
}
