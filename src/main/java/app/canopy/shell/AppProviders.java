package app.canopy.shell;

import app.canopy.account.ui.Appearance;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.LocalClock;
import app.canopy.account.ui.TimeOutWatch;
import app.canopy.account.ui.UserPreferences;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.flag.ui.FeatureFlags;
import app.canopy.security.BrowserSession;
import app.canopy.ui.toast.ToastRegion;
import app.canopy.ui.toast.Toasts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The provider stack around every route. It lasts as long as the tab, so toasts outlive a navigation. */
@AnonymousAllowed
public class AppProviders extends ProviderStack {
    public AppProviders(Services services, List<FeatureProviders> features) {
        super(providers(services, features, Browser.current()), new ToastRegion());
        PageSettings.follow(this);
        if (Auth.SIGN_IN.read(this).isPresent()) {
            TimeOutWatch.install(this);
            Confirmations.install(this, Auth.actor(this));
        }
    }

    /** A tab's stack, for code that runs outside any view. */
    public static Optional<AppProviders> in(UI tab) {
        return tab.getActiveRouterTargetsChain().stream()
                .filter(AppProviders.class::isInstance)
                .map(AppProviders.class::cast)
                .filter(Component::isAttached)
                .findFirst();
    }

    private static List<Provider> providers(Services services, List<FeatureProviders> features, Browser browser) {
        Optional<BrowserSession.User> user =
                BrowserSession.userOf(VaadinSession.getCurrent().getSession());
        var providers = new ArrayList<>(List.of(
                Provider.of(Services.CONTEXT, services),
                Provider.of(Auth.ID, user.map(BrowserSession.User::account)),
                Provider.of(Auth.SIGN_IN, user.map(BrowserSession.User::signIn)),
                Auth.provider(),
                FeatureFlags.provider(),
                UserPreferences.guestProvider(browser.remembered()),
                UserPreferences.provider(),
                UserPreferences.languageProvider(browser.wishes()),
                Appearance.provider(),
                LocalClock.zoneProvider(browser.zone()),
                LocalClock.provider(),
                Toasts.provider()));
        features.forEach(feature -> providers.addAll(feature.providers()));
        return providers;
    }

    /** Before the toasts, which then come last for the keyboard too. */
    @Override
    public void showRouterLayoutContent(HasElement content) {
        getElement().insertChild(0, content.getElement());
    }
}
