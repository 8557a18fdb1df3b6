package app.canopy.account.ui;

import app.canopy.language.Texts;
import app.canopy.language.ui.Translations;
import app.canopy.platform.ui.Css;
import app.canopy.shell.GuestLayout;
import app.canopy.shell.Screen;
import app.canopy.shell.Services;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.login.LoginForm;
import com.vaadin.flow.component.login.LoginI18n;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.BeforeEnterObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.auth.AnonymousAllowed;

@AnonymousAllowed
@Route(value = "login", layout = GuestLayout.class)
public class LoginView extends Screen implements BeforeEnterObserver, AfterNavigationObserver {
    private final LoginForm form = new LoginForm();
    private final Paragraph noAdmin = Translations.text(Css.styled("notice", new Paragraph()), "login.noAdmin");

    public LoginView() {
        super("login.title");
        form.setAction("login");
        form.setForgotPasswordButtonVisible(false);
        Translations.TEXTS.watch(form, this::translate);
        add(noAdmin, form);
    }

    @Override
    public void beforeEnter(BeforeEnterEvent event) {
        form.setError(event.getLocation().getQueryParameters().getParameters().containsKey("error"));
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        noAdmin.setVisible(Services.of(this).enrolment().needsAdmin());
        if (Auth.USER.read(this).isPresent()
                && event.getLocation().getQueryParameters().getParameters().isEmpty()) {
            UI.getCurrent().getPage().setLocation("./");
        }
    }

    private void translate(Texts texts) {
        LoginI18n i18n = LoginI18n.createDefault();
        i18n.getForm().setTitle("");
        i18n.getForm().setUsername(texts.get("username"));
        i18n.getForm().setPassword(texts.get("password"));
        i18n.getForm().setSubmit(texts.get("login.submit"));
        i18n.getErrorMessage().setTitle(texts.get("login.wrong"));
        i18n.getErrorMessage().setMessage(texts.get("login.wrong.hint"));
        i18n.getErrorMessage().setUsername(texts.get("username.empty"));
        i18n.getErrorMessage().setPassword(texts.get("login.noPassword"));
        form.setI18n(i18n);
        form.getElement().executeJs("Canopy.nameReveal(this, $0)", texts.get("password.reveal"));
    }
}
