package app.canopy.shell;

import app.canopy.account.Display;
import app.canopy.account.Preferences;
import app.canopy.account.Scheme;
import app.canopy.account.ui.Appearance;
import app.canopy.account.ui.UserPreferences;
import app.canopy.flag.Flag;
import app.canopy.flag.ui.FeatureFlags;
import app.canopy.platform.language.Texts;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.page.ColorScheme;
import java.util.Map;

/** Keeps what belongs to the page as a whole in step with the contexts. */
final class PageSettings {
    private PageSettings() {}

    static void follow(Component root) {
        Translations.TEXTS.watch(root, texts -> root.getUI().ifPresent(ui -> speak(ui, texts)));
        Appearance.SCHEME.watch(
                root, scheme -> root.getUI().ifPresent(ui -> ui.getPage().setColorScheme(valueOf(scheme))));
        UserPreferences.CURRENT.watch(
                root, preferences -> root.getUI().ifPresent(ui -> Browser.remember(ui, preferences)));

        UserPreferences.CURRENT.select(
                root,
                Preferences::display,
                display -> root.getElement().executeJs("Canopy.dress($0)", attributesOf(display)));
        FeatureFlags.CONTEXT.select(
                root,
                flags -> flags.variant(Flag.ROW_STYLE).orElse("normal"),
                rows -> root.getElement().setAttribute("data-rows", rows));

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

    /** What {@code preferences.css} looks for on the html element. */
    static Map<String, String> attributesOf(Display display) {
        return Map.of(
                "data-colour",
                Css.nameOf(display.accent()),
                "data-text",
                Css.nameOf(display.textSize()),
                "data-contrast",
                Css.nameOf(display.highContrast()),
                "data-calm",
                Css.nameOf(display.reducedMotion()));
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
