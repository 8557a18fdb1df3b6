package app.canopy.account.ui;

import app.canopy.account.Preferences;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.ui.widget.Choices;
import com.vaadin.flow.component.select.Select;
import java.util.Optional;

/** Chooses the language. Each is listed in its own words, so it can be found from any other. */
public final class LanguageChoice {
    private LanguageChoice() {}

    public static Select<Optional<Language>> create() {
        return UserPreferences.bind(
                Choices.optional(
                        "language.automatic",
                        Language.values(),
                        (texts, language) -> new Texts(language).get("language.name")),
                Preferences::language,
                Preferences::withLanguage);
    }
}
