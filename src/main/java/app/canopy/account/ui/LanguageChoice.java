package app.canopy.account.ui;

import app.canopy.account.Preferences;
import app.canopy.language.Language;
import app.canopy.language.Texts;
import app.canopy.language.ui.Translations;
import com.vaadin.flow.component.select.Select;
import java.util.Optional;
import java.util.stream.Stream;

/** Chooses the language. Each is listed in its own words, so it can be found from any other. */
public final class LanguageChoice extends Select<Optional<Language>> {
    public LanguageChoice() {
        addClassName("language-choice");
        setItems(Stream.concat(
                        Stream.of(Optional.<Language>empty()),
                        Stream.of(Language.values()).map(Optional::of))
                .toList());
        Translations.TEXTS.watch(
                this,
                texts ->
                        setItemLabelGenerator(choice -> choice.map(language -> new Texts(language).get("language.name"))
                                .orElse(texts.get("language.automatic"))));
        UserPreferences.bind(this, Preferences::language, Preferences::withLanguage);
    }
}
