package app.canopy.platform.language;

import app.canopy.platform.Message;
import java.io.IOException;
import java.io.Serializable;
import java.io.UncheckedIOException;
import java.text.MessageFormat;
import java.text.NumberFormat;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.format.DateTimeFormatter;
import java.time.format.FormatStyle;
import java.time.temporal.WeekFields;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.ResourceBundle;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Stream;
import org.springframework.core.io.support.PathMatchingResourcePatternResolver;

/**
 * The texts of one language. Each is a {@link MessageFormat} pattern, whose {@code choice} gives plurals; arguments are
 * inserted as they are and never read as a pattern.
 *
 * @param locale how dates, times and numbers are written
 */
public record Texts(Language language, Locale locale, DayOfWeek firstDayOfWeek) implements Serializable {

    private static final ResourceBundle.Control NO_FALLBACK =
            ResourceBundle.Control.getNoFallbackControl(ResourceBundle.Control.FORMAT_PROPERTIES);

    /** One file per area and language, under {@code i18n/}. No key is in two of them. */
    static final List<String> FILES = findFiles();

    private static final Map<Language, Map<String, String>> PATTERNS = new ConcurrentHashMap<>();

    public Texts(Language language) {
        this(language, language.locale(), DayOfWeek.MONDAY);
    }

    /** Writes dates and numbers as in the region that a browser asks for with this language, such as en-GB. */
    public static Texts of(Language language, List<Locale> wishes, Optional<DayOfWeek> firstDay) {
        Locale locale = wishes.stream()
                .filter(wish -> wish.getLanguage().equals(language.code()))
                .findFirst()
                .map(wish -> Locale.of(wish.getLanguage(), wish.getCountry()))
                .orElse(language.locale());
        DayOfWeek usual = locale.getCountry().isEmpty()
                ? DayOfWeek.MONDAY
                : WeekFields.of(locale).getFirstDayOfWeek();
        return new Texts(language, locale, firstDay.orElse(usual));
    }

    /** An argument that is a {@link Message}, a date or a time is put into this language too. */
    public String get(String key, Object... arguments) {
        String pattern = pattern(key);
        if (arguments.length == 0) {
            return pattern;
        }
        Object[] translated = Stream.of(arguments)
                .map(argument -> switch (argument) {
                    case Message message -> get(message);
                    case LocalDate day -> date(day);
                    case LocalTime time -> time(time);
                    case LocalDateTime moment -> date(moment.toLocalDate()) + " " + time(moment.toLocalTime());
                    default -> argument;
                })
                .toArray();
        return new MessageFormat(pattern, locale).format(translated);
    }

    public String get(Message message) {
        return get(message.key(), message.arguments().toArray());
    }

    public String date(LocalDate date) {
        return DateTimeFormatter.ofLocalizedDate(FormatStyle.MEDIUM)
                .withLocale(locale)
                .format(date);
    }

    public String time(LocalTime time) {
        return DateTimeFormatter.ofLocalizedTime(FormatStyle.SHORT)
                .withLocale(locale)
                .format(time);
    }

    public String number(long number) {
        return NumberFormat.getIntegerInstance(locale).format(number);
    }

    private static List<String> findFiles() {
        try {
            return Stream.of(new PathMatchingResourcePatternResolver(Texts.class.getClassLoader())
                            .getResources("classpath:i18n/*.properties"))
                    .map(file -> String.valueOf(file.getFilename()).replaceFirst("(_.*)?\\.properties", ""))
                    .distinct()
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private String pattern(String key) {
        return PATTERNS.computeIfAbsent(language, any -> new ConcurrentHashMap<>())
                .computeIfAbsent(key, this::lookUp);
    }

    private String lookUp(String key) {
        for (String file : FILES) {
            ResourceBundle texts = ResourceBundle.getBundle("i18n." + file, language.locale(), NO_FALLBACK);
            if (texts.containsKey(key)) {
                return texts.getString(key);
            }
        }
        throw new IllegalArgumentException("No translation file has the key " + key);
    }
}
