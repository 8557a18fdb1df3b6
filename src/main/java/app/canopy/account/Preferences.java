package app.canopy.account;

import app.canopy.platform.language.Language;
import java.time.DayOfWeek;
import java.time.ZoneId;
import java.util.Optional;

/** What a user has chosen for all of their tabs. An empty choice follows the browser. */
public record Preferences(
        Scheme scheme,
        Display display,
        Optional<Language> language,
        Optional<ZoneId> zone,
        Optional<DayOfWeek> firstDay) {
    public static final Preferences DEFAULT =
            new Preferences(Scheme.SYSTEM, Display.DEFAULT, Optional.empty(), Optional.empty(), Optional.empty());

    public Preferences withScheme(Scheme chosen) {
        return new Preferences(chosen, display, language, zone, firstDay);
    }

    public Preferences withDisplay(Display chosen) {
        return new Preferences(scheme, chosen, language, zone, firstDay);
    }

    public Preferences withLanguage(Optional<Language> chosen) {
        return new Preferences(scheme, display, chosen, zone, firstDay);
    }

    public Preferences withZone(Optional<ZoneId> chosen) {
        return new Preferences(scheme, display, language, chosen, firstDay);
    }

    public Preferences withFirstDay(Optional<DayOfWeek> chosen) {
        return new Preferences(scheme, display, language, zone, chosen);
    }
}
