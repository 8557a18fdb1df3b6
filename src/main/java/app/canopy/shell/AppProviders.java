package app.canopy.shell;

import app.canopy.account.ui.Appearance;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.LocalClock;
import app.canopy.account.ui.UserPreferences;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.toast.ui.ToastRegion;
import app.canopy.toast.ui.Toasts;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;

/** The provider stack around every route. It lasts as long as the tab, so toasts outlive a navigation. */
@AnonymousAllowed
public class AppProviders extends ProviderStack {
    public AppProviders(Services services, List<FeatureProviders> features) {
        super(
                Stream.concat(
                                providers(services, Browser.current()).stream(),
                                features.stream().flatMap(feature -> feature.providers().stream()))
                        .toList(),
                new ToastRegion());
        PageSettings.follow(this);
        Auth.USER.select(this, Optional::isEmpty, nobody -> {
            if (nobody && Auth.ID.read(this).isPresent()) {
                SignIn.end(VaadinSession.getCurrent());
            }
        });
    }

    private static List<Provider> providers(Services services, Browser browser) {
        return List.of(
                Provider.of(Services.CONTEXT, services),
                Provider.of(Auth.ID, SignIn.of(VaadinSession.getCurrent().getSession())),
                Auth.provider(),
                UserPreferences.guestProvider(browser.remembered()),
                UserPreferences.provider(),
                UserPreferences.languageProvider(browser.wishes()),
                Appearance.provider(),
                LocalClock.zoneProvider(browser.zone()),
                LocalClock.provider(),
                Toasts.provider());
    }

    /** Before the toasts, which then come last for the keyboard too. */
    @Override
    public void showRouterLayoutContent(HasElement content) {
        getElement().insertChild(0, content.getElement());
    }
}
