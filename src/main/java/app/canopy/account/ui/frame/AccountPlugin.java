package app.canopy.account.ui.frame;

import app.canopy.account.ui.AccountServices;
import app.canopy.account.ui.Appearance;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.DarkModeToggle;
import app.canopy.account.ui.LanguageChoice;
import app.canopy.account.ui.LocalClock;
import app.canopy.account.ui.UserPreferences;
import app.canopy.account.ui.session.BrowserSession;
import app.canopy.account.ui.session.TimeOutWatch;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.shell.AppProviders;
import app.canopy.shell.GuestLayout;
import app.canopy.shell.MainLayout;
import app.canopy.shell.NavItem;
import app.canopy.shell.Plugin;
import app.canopy.shell.Slot;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.server.VaadinSession;
import java.util.List;
import java.util.Optional;
import org.springframework.core.annotation.Order;

/** The user and their preferences. It comes first, since nearly every other provider needs them. */
@org.springframework.stereotype.Component
@Order(0)
record AccountPlugin(AccountServices services) implements Plugin {

    @Override
    public List<Provider> providers() {
        BrowserHints browser = BrowserHints.current();
        Optional<BrowserSession.User> user =
                BrowserSession.userOf(VaadinSession.getCurrent().getSession());
        return List.of(
                Provider.of(AccountServices.CONTEXT, services),
                Provider.of(Auth.ID, user.map(BrowserSession.User::account)),
                Provider.of(Auth.SIGN_IN, user.map(BrowserSession.User::signIn)),
                Auth.provider(),
                UserPreferences.guestProvider(browser.remembered()),
                UserPreferences.provider(),
                UserPreferences.languageProvider(browser.wishes()),
                Appearance.provider(),
                LocalClock.zoneProvider(browser.zone()),
                LocalClock.provider());
    }

    @Override
    public List<Slot.Part<?>> parts() {
        return List.of(
                GuestLayout.HEADER.at(10, AccountPlugin::languageChoice),
                GuestLayout.HEADER.at(20, DarkModeToggle::new),
                MainLayout.HEADER.at(40, DarkModeToggle::new),
                MainLayout.DRAWER.at(90, AccountNav::new),
                AccountNav.LINKS.at(30, () -> new NavItem("settings", Message.of("settings.title"), "settings")));
    }

    @Override
    public List<String> scripts() {
        return List.of("session");
    }

    @Override
    public void setUpTab(AppProviders root) {
        PageSettings.follow(root);
        if (Auth.SIGN_IN.read(root).isPresent()) {
            TimeOutWatch.install(root);
        }
    }

    private static Component languageChoice() {
        var language = Translations.name(Css.styled("language-choice", LanguageChoice.create()), "settings.language");
        language.setPrefixComponent(Css.icon("globe"));
        return language;
    }
}
