package app.canopy.language;

import app.canopy.platform.Message;
import java.io.Serializable;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.util.ResourceBundle;
import java.util.stream.Stream;

/**
 * The texts of one language. Each is a {@link MessageFormat} pattern, whose {@code choice} gives plurals; arguments are
 * inserted as they are and never read as a pattern.
 */
public record Texts(Language language) implements Serializable {

    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    /** An argument that is itself a {@link Message} is translated too. */
    public String get(String key, Object... arguments) {
        String pattern = ResourceBundle.getBundle("i18n.texts", language.locale(), NO_FALLBACK)
                .getString(key);
        if (arguments.length == 0) {
            return pattern;
        }
        Object[] translated = Stream.of(arguments)
                .map(argument -> argument instanceof Message message ? get(message) : argument)
                .toArray();
        return new MessageFormat(pattern, language.locale()).format(translated);
    }

    public String get(Message message) {
        return get(message.key(), message.arguments().toArray());
    }

    public String date(LocalDate date) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(language.locale())
                .format(date);
    }

    public String number(long number) {
        return NumberFormat.getIntegerInstance(language.locale()).format(number);
    }
}
