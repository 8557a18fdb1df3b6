package app.canopy.shell;

import com.vaadin.flow.component.dependency.StyleSheet;
import com.vaadin.flow.component.page.AppShellConfigurator;
import com.vaadin.flow.component.page.Push;
import com.vaadin.flow.server.AppShellSettings;
import com.vaadin.flow.theme.aura.Aura;

@Push
@StyleSheet(Aura.STYLESHEET)
@StyleSheet("styles/base.css")
@StyleSheet("styles/icons.css")
@StyleSheet("styles/shell.css")
@StyleSheet("styles/toasts.css")
@StyleSheet("styles/account.css")
@StyleSheet("styles/admin.css")
@StyleSheet("styles/lists.css")
@StyleSheet("styles/tasks.css")
@StyleSheet("styles/details.css")
@StyleSheet("styles/preferences.css")
public class AppShell implements AppShellConfigurator {
    @Override
    public void configurePage(AppShellSettings settings) {
        settings.addFavIcon("icon", "styles/canopy.svg", "any");
    }
}
