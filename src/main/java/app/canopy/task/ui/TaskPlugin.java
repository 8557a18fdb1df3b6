package app.canopy.task.ui;

import app.canopy.account.ui.Auth;
import app.canopy.context.Provider;
import app.canopy.flag.Flag;
import app.canopy.flag.ui.FeatureFlags;
import app.canopy.shell.AppProviders;
import app.canopy.shell.MainLayout;
import app.canopy.shell.Plugin;
import app.canopy.shell.Shortcuts;
import app.canopy.shell.Slot;
import app.canopy.task.ui.cart.CartBadge;
import app.canopy.task.ui.cart.CartContext;
import app.canopy.task.ui.details.UnsavedTexts;
import app.canopy.task.ui.page.SearchView;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.UI;
import java.util.List;

/** Tasks: their views in the drawer, search, the cart, reminders and their keys. */
@org.springframework.stereotype.Component
record TaskPlugin(TaskServices services) implements Plugin {

    @Override
    public List<Provider> providers() {
        return List.of(Provider.of(TaskServices.CONTEXT, services));
    }

    @Override
    public List<Provider> signedInProviders() {
        return List.of(CartContext.provider(), UnsavedTexts.provider());
    }

    @Override
    public List<Slot.Part<?>> parts() {
        return List.of(
                MainLayout.HEADER.at(10, CartBadge::new),
                MainLayout.HEADER.at(20, () -> Buttons.icon("search", "search.title", TaskPlugin::search)),
                MainLayout.DRAWER.at(10, ViewsNav::new));
    }

    @Override
    public List<String> scripts() {
        return List.of("entry", "tasks");
    }

    @Override
    public void setUpTab(AppProviders root) {
        FeatureFlags.CONTEXT.select(
                root,
                flags -> flags.variant(Flag.ROW_STYLE).orElse("normal"),
                rows -> root.getElement().setAttribute("data-rows", rows));
        if (Auth.SIGN_IN.read(root).isPresent()) {
            Confirmations.install(root, Auth.actor(root));
        }
    }

    @Override
    public void setUpFrame(MainLayout frame) {
        Reminders.install(frame);
        Shortcuts.on(frame, "add", () -> UI.getCurrent().navigate(""));
        Shortcuts.on(frame, "search", TaskPlugin::search);
    }

    private static void search() {
        UI.getCurrent().navigate(SearchView.class);
    }
}
