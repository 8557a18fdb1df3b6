package app.canopy.shell;

import app.canopy.account.Permission;
import app.canopy.account.ui.Auth;
import app.canopy.context.ContextInspector;
import app.canopy.examples.ui.ExamplesView;
import app.canopy.flag.Flag;
import app.canopy.flag.ui.FeatureFlags;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Menu;
import app.canopy.ui.widget.SidePanel;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import org.jspecify.annotations.Nullable;

/** The help button of the header. For admins it also opens the context inspector, over whatever page is shown. */
final class HelpMenu extends Div {
    private final Component layout;
    private @Nullable SidePanel inspector;

    HelpMenu(Component layout) {
        this.layout = layout;
        NativeButton button = Buttons.icon("help", "help", () -> {});
        add(button);
        new Menu(button, this::fill);
        Auth.follow(this, Permission.INSPECT_CONTEXTS, permitted -> {
            if (!permitted) {
                closeInspector();
            }
        });
    }

    private void fill(Menu menu) {
        menu.item("shortcuts.title", () -> Shortcuts.showSheet(this));
        MenuItem examples = menu.item("help.examples", () -> UI.getCurrent().navigate(ExamplesView.class));
        FeatureFlags.follow(examples, Flag.EXAMPLES, examples::setVisible);
        MenuItem inspect = menu.item("help.inspector", this::openInspector);
        Auth.follow(inspect, Permission.INSPECT_CONTEXTS, inspect::setVisible);
    }

    private void openInspector() {
        if (inspector == null && Auth.hasPermission(this, Permission.INSPECT_CONTEXTS)) {
            inspector = new SidePanel("help.inspector", this::closeInspector, new ContextInspector());
            layout.getElement().appendChild(inspector.getElement());
        }
    }

    private void closeInspector() {
        if (inspector != null) {
            inspector.getElement().removeFromParent();
            inspector = null;
        }
    }
}
