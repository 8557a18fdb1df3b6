package app.canopy.account;

import app.canopy.language.Language;
import java.util.Optional;

/**
 * What a user has chosen for all of their tabs.
 *
 * @param language empty follows the browser
 */
public record Preferences(Scheme scheme, Optional<Language> language) {

    public static final Preferences DEFAULT = new Preferences(Scheme.SYSTEM, Optional.empty());

    public Preferences withScheme(Scheme chosen) {
        return new Preferences(chosen, language);
    }

    public Preferences withLanguage(Optional<Language> chosen) {
        return new Preferences(scheme, chosen);
    }
}
