package app.canopy.admin.ui;

import app.canopy.account.Permission;
import app.canopy.account.ui.Auth;
import app.canopy.context.ContextInspector;
import app.canopy.shell.MainLayout;
import app.canopy.ui.widget.Menu;
import app.canopy.ui.widget.SidePanel;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.function.SerializableConsumer;
import org.jspecify.annotations.Nullable;

/** The item of the help menu that opens the context inspector, over whatever page is shown. */
final class InspectorItem implements SerializableConsumer<Menu> {
    private @Nullable SidePanel panel;

    @Override
    public void accept(Menu menu) {
        MenuItem item = menu.item("help.inspector", () -> open(menu.getTarget()));
        Auth.follow(item, Permission.INSPECT_CONTEXTS, item::setVisible);
    }

    private void open(Component from) {
        if (panel == null && Auth.hasPermission(from, Permission.INSPECT_CONTEXTS)) {
            var opened = new SidePanel("help.inspector", this::close, new ContextInspector());
            panel = opened;
            from.findAncestor(MainLayout.class).getElement().appendChild(opened.getElement());
            Auth.follow(opened, Permission.INSPECT_CONTEXTS, permitted -> {
                if (!permitted) {
                    close();
                }
            });
        }
    }

    private void close() {
        if (panel != null) {
            panel.getElement().removeFromParent();
            panel = null;
        }
    }
}
