package app.canopy.account.ui.settings;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Account;
import app.canopy.account.ui.AccountServices;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.LocalClock;
import app.canopy.account.ui.PasswordFields;
import app.canopy.account.ui.SettingsSection;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.shell.MainLayout;
import app.canopy.ui.Screen;
import app.canopy.ui.text.Translated;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.Dialogs;
import app.canopy.ui.widget.Form;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.PasswordField;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.server.VaadinSession;
import jakarta.annotation.security.PermitAll;
import java.time.LocalDate;
import java.util.UUID;

@PermitAll
@Route(value = "profile", layout = MainLayout.class)
public class ProfileView extends Screen {
    public ProfileView() {
        super("profile.title");
        add(
                new SettingsSection("profile.about", facts(), nameForm()),
                new SettingsSection("settings.password", passwordForm()),
                new SettingsSection("signIns.title", new SignInList()),
                new SettingsSection(
                        "profile.delete",
                        text(styled("secondary", new Span()), "profile.delete.hint"),
                        styled("danger form-submit", Buttons.plain("profile.delete.start", this::askToDelete))));
    }

    private static Component facts() {
        var facts = new Span();
        var said = Translated.in(facts);
        Auth.USER.watch(
                facts,
                user -> user.ifPresent(account -> said.show(
                        "profile.facts",
                        account.username(),
                        Message.of("role." + Css.nameOf(account.role())),
                        LocalDate.ofInstant(account.createdAt(), LocalClock.ZONE.read(facts)))));
        return facts;
    }

    private Form nameForm() {
        var name = label(new TextField(), "profile.displayName");
        Auth.USER.select(name, user -> user.flatMap(Account::displayName).orElse(""), name::setValue);
        var form = new Form(() -> {
            AccountServices.of(this).accounts().changeDisplayName(Auth.actor(this), name.getValue());
            Toasts.raise(this, Toast.success("profile.saved"));
        });
        form.addField("displayName.", name);
        form.add(form.submitButton("save"));
        return form;
    }

    private Form passwordForm() {
        PasswordField current = PasswordFields.current("password.current");
        PasswordField chosen = PasswordFields.toChoose(
                "password.new",
                () -> Auth.USER.read(this).map(Account::username).orElse(""));
        var form = new Form(() -> {
            AccountServices.of(this)
                    .accounts()
                    .changePassword(
                            Auth.actor(this),
                            Auth.SIGN_IN.read(this),
                            current.getValue(),
                            chosen.getValue(),
                            BrowserSession.caller())
                    .ifPresent(BrowserSession::carryOnAs);
            current.clear();
            chosen.clear();
            Toasts.raise(this, Toast.success("password.changed"));
        });
        form.addField("currentPassword.", current);
        form.addField("password.", chosen);
        form.add(
                text(styled("secondary", new Paragraph()), "password.change.hint"),
                form.submitButton("password.change"));
        return form;
    }

    private void askToDelete() {
        Dialogs.open(this, Message.of("profile.delete"), dialog -> {
            PasswordField password = PasswordFields.current("password");
            password.focus();
            var form = new Form(() -> {
                UUID signIn = Auth.SIGN_IN.read(dialog).orElseThrow(Refusal::forbidden);
                AccountServices.of(dialog)
                        .accounts()
                        .deleteOwn(Auth.actor(dialog), password.getValue(), BrowserSession.caller());
                BrowserSession.end(VaadinSession.getCurrent(), signIn, false);
            });
            form.add(text(new Paragraph(), "profile.delete.hint"));
            form.addField("", password);
            form.add(Buttons.destructive(form.submitButton("profile.delete.confirm")));
            return form;
        });
    }
}
