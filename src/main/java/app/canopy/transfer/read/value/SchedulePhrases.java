package app.canopy.transfer.read.value;

import app.canopy.platform.Refusal;
import app.canopy.platform.language.Language;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import app.canopy.task.quickadd.QuickAdd;
import java.time.ZonedDateTime;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** Repeats and dates that are written as rules, as intervals or in words. */
public final class SchedulePhrases {

    private static final int MAX_LENGTH = 300;
    private static final Pattern INTERVAL = Pattern.compile(
            "p?(\\d{0,3}) ?(d|days?|w|wks?|weeks?|m|mos?|mths?|months?|q|qtrs?|quarters?|y|yrs?|years?)");
    private static final Map<String, String> NAMED = Map.ofEntries(
            Map.entry("daily", "1d"),
            Map.entry("weekly", "1w"),
            Map.entry("biweekly", "2w"),
            Map.entry("fortnight", "2w"),
            Map.entry("monthly", "1m"),
            Map.entry("bimonthly", "2m"),
            Map.entry("quarterly", "3m"),
            Map.entry("semiannual", "6m"),
            Map.entry("yearly", "1y"),
            Map.entry("annual", "1y"),
            Map.entry("annually", "1y"),
            Map.entry("biannual", "2y"));

    private final ZonedDateTime now;
    private final Map<String, Optional<Repeat>> repeats = new HashMap<>();
    private final Map<String, Optional<Schedule>> schedules = new HashMap<>();
    private final Map<Repeat, Optional<Due>> firstDays = new HashMap<>();

    public SchedulePhrases(ZonedDateTime now) {
        this.now = now;
    }

    public Optional<Repeat> repeat(String text, boolean fromCompletion) {
        Optional<Repeat> read = text.length() > MAX_LENGTH
                ? Optional.empty()
                : repeats.computeIfAbsent(text.toLowerCase(Locale.ROOT), this::readRepeat);
        return fromCompletion ? read.map(repeat -> repeat.countedFromCompletion(true)) : read;
    }

    /** Only if quick add understands all of the words, in one of its languages. */
    public Optional<Schedule> schedule(String words) {
        return words.length() > MAX_LENGTH
                ? Optional.empty()
                : schedules.computeIfAbsent(
                        words,
                        text -> Stream.of(Language.values())
                                .map(language -> QuickAdd.parse("_ " + text, language, now, Set.of()))
                                .filter(read -> read.title().equals("_"))
                                .flatMap(read -> read.schedule().stream())
                                .findFirst());
    }

    public Optional<Due> firstDay(Repeat repeat) {
        return firstDays.computeIfAbsent(repeat, key -> {
            try {
                return Optional.of(Due.on(repeat.firstOnOrAfter(now.toLocalDate())));
            } catch (Refusal ended) {
                return Optional.empty();
            }
        });
    }

    private Optional<Repeat> readRepeat(String text) {
        try {
            if (text.contains("freq=")) {
                return Optional.of(new Repeat(text, false));
            }
            if (List.of("weekdays", "b", "1b").contains(text)) {
                return Optional.of(Repeat.weekdays());
            }
            Matcher interval = INTERVAL.matcher(NAMED.getOrDefault(text, text.replaceFirst("^every ", "")));
            if (!interval.matches()) {
                return schedule(text).map(Schedule::repeat);
            }
            int count = interval.group(1).isEmpty() ? 1 : Integer.parseInt(interval.group(1));
            char unit = interval.group(2).charAt(0);
            return Optional.of(Repeat.every(
                    unit == 'q' ? count * 3 : count,
                    switch (unit) {
                        case 'd' -> Repeat.Unit.DAY;
                        case 'w' -> Repeat.Unit.WEEK;
                        case 'y' -> Repeat.Unit.YEAR;
                        default -> Repeat.Unit.MONTH;
                    },
                    Set.of()));
        } catch (Refusal unsupported) {
            return Optional.empty();
        }
    }
}
