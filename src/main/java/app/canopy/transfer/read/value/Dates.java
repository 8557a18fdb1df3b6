package app.canopy.transfer.read.value;

import app.canopy.platform.TypedText;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Month;
import java.time.YearMonth;
import java.time.ZoneOffset;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Reads dates and times in the spellings of people, spreadsheets and programs. */
public final class Dates {

    public enum Order {
        DMY,
        MDY,
        YMD
    }

    public static final Pattern NUMERIC =
            Pattern.compile("(?<![\\d/.-])(\\d{1,2})([/.-]) ?(\\d{1,2})\\2 ?(\\d{4}|\\d{2})(?!\\d)");

    private static final int MAX_LENGTH = 64;
    private static final Pattern YEAR_FIRST = Pattern.compile("(\\d{4})[-/.年] ?(\\d{1,2})[-/.月] ?(\\d{1,2})(?!\\d)日?");
    private static final Pattern COMPACT = Pattern.compile("(\\d{4})(\\d\\d)(\\d\\d)(?!\\d)");
    private static final Pattern SERIAL = Pattern.compile("([2-7]\\d{4})(?:[.,](\\d+))?");
    private static final Pattern WEEKDAY = Pattern.compile("^\\p{L}+\\.?,? (?=\\p{L}|\\d{1,2}\\D+\\d{4}|\\d+[-/.]\\d)");
    private static final Pattern DAY_MONTH = Pattern.compile(
            "(\\d{1,2})(?:st|nd|rd|th|er|\\.)?[ /-]?(?:de |of )?(\\p{L}+)\\.?,?[ /-]?(?:de )?(\\d{4}|\\d{2})(?![\\d:])");
    private static final Pattern MONTH_DAY =
            Pattern.compile("(\\p{L}+)\\.?[ /-](\\d{1,2})(?:st|nd|rd|th)?,?[ /-](\\d{4}|\\d{2})(?![\\d:])");
    private static final Pattern TIME = Pattern.compile(
            "(?:t|,? (?:at |à |um |a las )?)?(\\d{1,2}?)(?:[:h.]?(\\d\\d)(?::?(\\d\\d)(?:[.,](\\d{1,9}))?)?|h|(?= ?[ap]))(?: ?([ap])\\.? ?m\\.?)? ?(z|utc|gmt|[+-]\\d\\d(?::?\\d\\d)?)?");
    private static final Pattern SPACES = Pattern.compile("\\p{Zs}+");
    private static final Map<String, Integer> MONTHS = months();

    private Dates() {}

    /** {@code order} is asked only for a date that can be read in more than one way. */
    public static Optional<WrittenDate> read(String written, Supplier<Order> order) {
        if (written.length() > MAX_LENGTH) {
            return Optional.empty();
        }
        String text = tidy(written);
        try {
            return dated(text, order)
                    .or(() -> dated(WEEKDAY.matcher(text).replaceFirst(""), order))
                    .or(() -> serial(text));
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    public static boolean isDate(String text) {
        return !SERIAL.matcher(text).matches() && read(text, () -> Order.DMY).isPresent();
    }

    public static Optional<LocalTime> time(String written) {
        try {
            return withTime(LocalDate.EPOCH, tidy(TypedText.start(written, MAX_LENGTH)))
                    .map(WrittenDate::time);
        } catch (DateTimeException impossible) {
            return Optional.empty();
        }
    }

    /** The orders in which a match of {@link #NUMERIC} can be read. A year of two digits comes first only with dashes. */
    public static Set<Order> orders(MatchResult date) {
        var possible = EnumSet.noneOf(Order.class);
        for (Order order : Order.values()) {
            boolean yearFirst = date.group(2).equals("-")
                    && date.group(1).length() == 2
                    && date.group(4).length() == 2;
            if ((order != Order.YMD || yearFirst) && numeric(date, order).isPresent()) {
                possible.add(order);
            }
        }
        return possible;
    }

    private static Optional<WrittenDate> dated(String text, Supplier<Order> order) {
        Matcher found = YEAR_FIRST.matcher(text);
        if (found.lookingAt() || found.usePattern(COMPACT).lookingAt()) {
            return withTime(
                    LocalDate.of(number(found, 1), number(found, 2), number(found, 3)), text.substring(found.end()));
        }
        if (found.usePattern(NUMERIC).lookingAt()) {
            List<LocalDate> readings = orders(found).stream()
                    .flatMap(possible -> numeric(found, possible).stream())
                    .distinct()
                    .toList();
            Optional<LocalDate> date = readings.size() > 1
                    ? numeric(found, order.get())
                    : readings.stream().findFirst();
            return date.flatMap(day -> withTime(day, text.substring(found.end())));
        }
        boolean dayFirst = found.usePattern(DAY_MONTH).lookingAt();
        if (dayFirst || found.usePattern(MONTH_DAY).lookingAt()) {
            return Optional.ofNullable(MONTHS.get(Strings.key(found.group(dayFirst ? 2 : 1))))
                    .flatMap(month -> withTime(
                            LocalDate.of(year(found.group(3)), month, number(found, dayFirst ? 1 : 2)),
                            text.substring(found.end())));
        }
        return Optional.empty();
    }

    private static Optional<LocalDate> numeric(MatchResult date, Order order) {
        int year = year(date.group(order == Order.YMD ? 1 : 4));
        int month = number(date, order == Order.MDY ? 1 : 3);
        int day = number(
                date,
                switch (order) {
                    case DMY -> 1;
                    case MDY -> 3;
                    case YMD -> 4;
                });
        return month >= 1 && month <= 12 && YearMonth.of(year, month).isValidDay(day)
                ? Optional.of(LocalDate.of(year, month, day))
                : Optional.empty();
    }

    private static Optional<WrittenDate> withTime(LocalDate date, String rest) {
        if (rest.isEmpty()) {
            return Optional.of(new WrittenDate(date, null, null));
        }
        Matcher found = TIME.matcher(rest);
        if (!found.matches()) {
            return Optional.empty();
        }
        String half = found.group(5);
        int hour = half == null ? number(found, 1) : number(found, 1) % 12 + (half.equals("p") ? 12 : 0);
        int nanos = found.group(4) == null ? 0 : Integer.parseInt((found.group(4) + "00000000").substring(0, 9));
        String zone = found.group(6);
        ZoneOffset offset =
                zone == null ? null : Character.isLetter(zone.charAt(0)) ? ZoneOffset.UTC : ZoneOffset.of(zone);
        return Optional.of(
                new WrittenDate(date, LocalTime.of(hour, number(found, 2), number(found, 3), nanos), offset));
    }

    /** A spreadsheet's count of days, which shows when a cell has lost its date format. */
    private static Optional<WrittenDate> serial(String text) {
        Matcher found = SERIAL.matcher(text);
        if (!found.matches()) {
            return Optional.empty();
        }
        long minutes = found.group(2) == null ? 0 : Math.round(Double.parseDouble("0." + found.group(2)) * 24 * 60);
        LocalDateTime at = LocalDate.of(1899, 12, 30)
                .plusDays(number(found, 1))
                .atStartOfDay()
                .plusMinutes(minutes);
        return Optional.of(new WrittenDate(at.toLocalDate(), minutes == 0 ? null : at.toLocalTime(), null));
    }

    private static String tidy(String written) {
        return SPACES.matcher(Strings.trim(written).toLowerCase(Locale.ROOT)).replaceAll(" ");
    }

    private static int year(String digits) {
        int year = Integer.parseInt(digits);
        return digits.length() == 4 ? year : year + (year < 70 ? 2000 : 1900);
    }

    private static int number(MatchResult found, int group) {
        return found.group(group) == null ? 0 : Integer.parseInt(found.group(group));
    }

    private static Map<String, Integer> months() {
        var months = new HashMap<>(Map.of("sep", 9, "mrz", 3, "fev", 2));
        for (Locale locale : List.of(Locale.ENGLISH, Locale.FRENCH, Locale.GERMAN, Locale.of("es"))) {
            for (Month month : Month.values()) {
                Stream.of(TextStyle.FULL, TextStyle.SHORT)
                        .forEach(style ->
                                months.put(Strings.key(month.getDisplayName(style, locale)), month.getValue()));
            }
        }
        return Map.copyOf(months);
    }
}
