package app.canopy.shell;

import app.canopy.platform.language.Texts;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;

/** Keeps the page's language, and the texts about its connection, in step with the language context. */
final class PageLanguage {
    private PageLanguage() {}

    static void follow(Component root) {
        Translations.TEXTS.watch(root, texts -> root.getUI().ifPresent(ui -> setLanguage(ui, texts)));
    }

    private static void setLanguage(UI ui, Texts texts) {
        ui.setLocale(texts.locale());
        ui.getPage()
                .executeJs(
                        "Canopy.setLanguage($0, $1, $2)",
                        texts.language().code(),
                        texts.get("connection.online"),
                        texts.get("connection.lost"));
        ui.getReconnectDialogConfiguration().setDialogText(texts.get("connection.reconnecting"));
        ui.getReconnectDialogConfiguration().setDialogTextGaveUp(texts.get("connection.lost"));
    }
}
