package app.canopy.shell;

import app.canopy.account.Scheme;
import app.canopy.account.ui.Appearance;
import app.canopy.account.ui.UserPreferences;
import app.canopy.language.Texts;
import app.canopy.language.ui.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.page.ColorScheme;

/** Keeps what belongs to the page as a whole in step with the contexts. */
final class PageSettings {
    private PageSettings() {}

    static void follow(Component root) {
        Translations.TEXTS.watch(root, texts -> root.getUI().ifPresent(ui -> speak(ui, texts)));
        Appearance.SCHEME.watch(
                root, scheme -> root.getUI().ifPresent(ui -> ui.getPage().setColorScheme(valueOf(scheme))));
        UserPreferences.CURRENT.watch(
                root, preferences -> root.getUI().ifPresent(ui -> Browser.remember(ui, preferences)));

        Appearance.SYSTEM_IS_DARK.provide(root, false);
        root.getElement()
                .addEventListener(
                        "system-scheme",
                        event -> Appearance.SYSTEM_IS_DARK.provide(
                                root, event.getEventData().path("event.detail").asBoolean(false)))
                .addEventData("event.detail")
                .allowInert();
        root.addAttachListener(attach -> root.getElement().executeJs("Canopy.reportSystemScheme(this)"));
    }

    static ColorScheme.Value valueOf(Scheme scheme) {
        return switch (scheme) {
            case SYSTEM -> ColorScheme.Value.SYSTEM;
            case LIGHT -> ColorScheme.Value.LIGHT;
            case DARK -> ColorScheme.Value.DARK;
        };
    }

    private static void speak(UI ui, Texts texts) {
        ui.setLocale(texts.locale());
        ui.getPage()
                .executeJs(
                        "Canopy.speak($0, $1, $2)",
                        texts.language().code(),
                        texts.get("connection.online"),
                        texts.get("connection.lost"));
        ui.getReconnectDialogConfiguration().setDialogText(texts.get("connection.reconnecting"));
        ui.getReconnectDialogConfiguration().setDialogTextGaveUp(texts.get("connection.lost"));
    }
}
