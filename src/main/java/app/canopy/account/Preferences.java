package app.canopy.account;

import app.canopy.language.Language;
import java.time.ZoneId;
import java.util.Optional;

/**
 * What a user has chosen for all of their tabs.
 *
 * @param language empty follows the browser
 * @param zone empty follows the browser
 */
public record Preferences(Scheme scheme, Optional<Language> language, Optional<ZoneId> zone) {
    public static final Preferences DEFAULT = new Preferences(Scheme.SYSTEM, Optional.empty(), Optional.empty());

    public Preferences withScheme(Scheme chosen) {
        return new Preferences(chosen, language, zone);
    }

    public Preferences withLanguage(Optional<Language> chosen) {
        return new Preferences(scheme, chosen, zone);
    }

    public Preferences withZone(Optional<ZoneId> chosen) {
        return new Preferences(scheme, language, chosen);
    }
}
