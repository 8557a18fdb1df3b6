package app.canopy.context.internal.inspector;

import java.text.MessageFormat;
import java.util.Locale;
import java.util.ResourceBundle;

/** The inspector's words in one locale; English where there is no translation, whatever the server's own locale. */
record InspectorTexts(Locale locale) {

    private static final String BUNDLE = "app.canopy.context.inspector";

    String get(String key, Object... arguments) {
        ResourceBundle bundle = ResourceBundle.getBundle(BUNDLE, locale);
        // ResourceBundle.Control could turn the fallback off, but is refused in a named module.
        if (!bundle.getLocale().getLanguage().equals(locale.getLanguage())) {
            bundle = ResourceBundle.getBundle(BUNDLE, Locale.ROOT);
        }
        return new MessageFormat(bundle.getString(key), locale).format(arguments);
    }
}
