package app.canopy.account.ui.frame;

import app.canopy.account.Display;
import app.canopy.account.Preferences;
import app.canopy.account.Scheme;
import app.canopy.account.ui.Appearance;
import app.canopy.account.ui.UserPreferences;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.page.ColorScheme;
import java.util.Map;

/** Keeps the look of the whole page in step with the user's preferences. */
final class PageSettings {
    private PageSettings() {}

    static void follow(Component root) {

        Appearance.SCHEME.watch(
                root, scheme -> root.getUI().ifPresent(ui -> ui.getPage().setColorScheme(valueOf(scheme))));
        UserPreferences.CURRENT.watch(
                root, preferences -> root.getUI().ifPresent(ui -> BrowserHints.remember(ui, preferences)));

        UserPreferences.CURRENT.select(
                root,
                Preferences::display,
                display -> root.getElement().executeJs("Canopy.applyLook($0)", attributesOf(display)));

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
}
