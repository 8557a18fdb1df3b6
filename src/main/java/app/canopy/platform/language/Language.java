package app.canopy.platform.language;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** A language that has a translation file. */
public enum Language {
    ENGLISH("en"),
    FRENCH("fr"),
    SPANISH("es");

    private final String code;

    Language(String code) {
        this.code = code;
    }

    public static Optional<Language> withCode(@Nullable String code) {
        return Stream.of(values())
                .filter(language -> language.code.equals(code))
                .findFirst();
    }

    /** The first of a browser's wishes that Canopy speaks, else English. */
    public static Language bestFor(List<Locale> wishes) {
        return wishes.stream()
                .flatMap(wish -> withCode(wish.getLanguage()).stream())
                .findFirst()
                .orElse(ENGLISH);
    }

    public String code() {
        return code;
    }

    public Locale locale() {
        return Locale.of(code);
    }
}
