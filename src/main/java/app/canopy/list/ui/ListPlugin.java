package app.canopy.list.ui;

import app.canopy.context.Provider;
import app.canopy.shell.MainLayout;
import app.canopy.shell.Plugin;
import app.canopy.shell.Shortcuts;
import app.canopy.shell.Slot;
import java.util.List;
import org.springframework.core.annotation.Order;

/** The user's lists, which other features' providers need, their section of the drawer, and the keys for Undo. */
@org.springframework.stereotype.Component
@Order(20)
record ListPlugin(ListServices services) implements Plugin {

    @Override
    public List<Provider> providers() {
        return List.of(Provider.of(ListServices.CONTEXT, services));
    }

    @Override
    public List<Provider> signedInProviders() {
        return List.of(MyLists.provider());
    }

    @Override
    public void setUpFrame(MainLayout frame) {
        Shortcuts.on(frame, "undo", () -> UndoActions.from(frame).stepBack());
        Shortcuts.on(frame, "redo", () -> UndoActions.from(frame).stepForward());
    }

    @Override
    public List<Slot.Part<?>> parts() {
        return List.of(MainLayout.DRAWER.at(20, ListsNav::new));
    }
}
