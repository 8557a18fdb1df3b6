package app.canopy.examples.ui;

import app.canopy.flag.Flag;
import app.canopy.flag.ui.FeatureFlags;
import app.canopy.shell.HelpMenu;
import app.canopy.shell.Plugin;
import app.canopy.shell.Slot;
import app.canopy.ui.widget.Menu;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.contextmenu.MenuItem;
import java.util.List;

/** The way to the examples, in the help menu. */
@org.springframework.stereotype.Component
class ExamplesPlugin implements Plugin {

    @Override
    public List<Slot.Part<?>> parts() {
        return List.of(HelpMenu.ITEMS.at(20, () -> ExamplesPlugin::addItem));
    }

    private static void addItem(Menu menu) {
        MenuItem item = menu.item("help.examples", () -> UI.getCurrent().navigate(ExamplesView.class));
        FeatureFlags.follow(item, Flag.EXAMPLES, item::setVisible);
    }
}
