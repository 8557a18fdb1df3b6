package app.canopy.account.ui.guest;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.management.Enrolment;
import app.canopy.account.ui.AccountServices;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.PasswordFields;
import app.canopy.account.ui.session.LoginFailure;
import app.canopy.platform.Message;
import app.canopy.shell.GuestLayout;
import app.canopy.ui.Screen;
import app.canopy.ui.text.Translated;
import com.vaadin.flow.component.HtmlContainer;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouterLink;
import com.vaadin.flow.server.VaadinRequest;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.Optional;
import java.util.Set;
import org.springframework.security.web.csrf.CsrfToken;

/** A plain form that the browser posts to Spring Security. What is typed in it never passes through Vaadin. */
@AnonymousAllowed
@Route(value = "login", layout = GuestLayout.class)
public class LoginView extends Screen implements AfterNavigationObserver {
    private final Paragraph notice = styled("notice", new Paragraph());
    private final Translated noticeText = Translated.in(notice);
    private final TextField username = LinkScreen.usernameField();
    private final PasswordField password = PasswordFields.current("password");
    private final Element next = hidden("next", "");
    private final RouterLink signUp = text(styled("guest-link", new RouterLink(SignUpView.class)), "signUp.title");

    public LoginView() {
        super("login.title");
        notice.getElement().setAttribute("role", "alert");

        password.getElement().setAttribute("name", "password");
        password.setValueChangeMode(null);
        username.setValueChangeMode(null);
        var remember = label(new Checkbox(), "login.remember");
        remember.getElement().setAttribute("name", "remember");

        var form = styled(
                "form",
                new HtmlContainer(
                        "form",
                        username,
                        password,
                        remember,
                        text(styled("primary-button", new NativeButton()), "login.submit")));
        form.getElement()
                .setAttribute("method", "post")
                .setAttribute("action", "login")
                .appendChild(next);
        VaadinRequest request = VaadinRequest.getCurrent();
        if (request != null && request.getAttribute(CsrfToken.class.getName()) instanceof CsrfToken token) {
            form.getElement().appendChild(hidden(token.getParameterName(), token.getToken()));
        }
        add(notice, form, text(styled("secondary guest-link", new Paragraph()), "login.forgot"), signUp);
    }

    @Override
    public void afterNavigation(AfterNavigationEvent event) {
        Set<String> parameters =
                event.getLocation().getQueryParameters().getParameters().keySet();
        Enrolment enrolment = AccountServices.of(this).enrolment();
        Optional<LoginFailure> failure = LoginFailure.latest(
                        VaadinSession.getCurrent().getSession())
                .filter(latest -> parameters.contains("error"));
        failure.map(LoginFailure::username).ifPresent(username::setValue);
        (failure.isPresent() ? password : username).focus();
        notice.setClassName("problem", failure.isPresent());
        say(enrolment.needsAdmin() ? Optional.of(Message.of("login.noAdmin")) : failure.map(LoginFailure::reason));
        signUp.setVisible(enrolment.isSignUpOpen());
        if (Auth.USER.read(this).isPresent() && !parameters.contains("account")) {
            getElement().executeJs("Canopy.goBack()");
            return;
        }
        getElement().executeJs("return Canopy.returnPath()").then(String.class, path -> {
            if (path != null) {
                next.setAttribute("value", path);
                say(failure.map(LoginFailure::reason).or(() -> Optional.of(Message.of("login.ended"))));
            }
        });
    }

    private void say(Optional<Message> message) {
        notice.setVisible(message.isPresent());
        message.ifPresent(noticeText::show);
    }

    private static Element hidden(String name, String value) {
        return new Element("input")
                .setAttribute("type", "hidden")
                .setAttribute("name", name)
                .setAttribute("value", value);
    }
}
