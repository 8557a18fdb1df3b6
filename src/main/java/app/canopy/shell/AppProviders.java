package app.canopy.shell;

import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.toast.ToastRegion;
import app.canopy.ui.toast.Toasts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasElement;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** The provider stack around every route. It lasts as long as the tab, so toasts outlive a navigation. */
@AnonymousAllowed
public class AppProviders extends ProviderStack {
    public AppProviders(PlatformServices platform, Plugins plugins) {
        super(providers(platform, plugins), new ToastRegion());
        PageLanguage.follow(this);
        plugins.all().forEach(plugin -> plugin.setUpTab(this));
    }

    /** A tab's stack, for code that runs outside any view. */
    public static Optional<AppProviders> in(UI tab) {
        return tab.getActiveRouterTargetsChain().stream()
                .filter(AppProviders.class::isInstance)
                .map(AppProviders.class::cast)
                .filter(Component::isAttached)
                .findFirst();
    }

    private static List<Provider> providers(PlatformServices platform, Plugins plugins) {
        var providers = new ArrayList<>(List.of(
                Provider.of(PlatformServices.CONTEXT, platform),
                Provider.of(Plugins.CONTEXT, plugins),
                Toasts.provider()));
        providers.addAll(plugins.collect(Plugin::providers));
        return providers;
    }

    /** Before the toasts, which then come last for the keyboard too. */
    @Override
    public void showRouterLayoutContent(HasElement content) {
        getElement().insertChild(0, content.getElement());
    }
}
