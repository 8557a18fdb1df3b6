package app.canopy.schedule;

import static app.canopy.schedule.RulePart.BYDAY;
import static app.canopy.schedule.RulePart.BYMONTH;
import static app.canopy.schedule.RulePart.BYMONTHDAY;
import static app.canopy.schedule.RulePart.BYSETPOS;
import static app.canopy.schedule.RulePart.BYWEEKNO;
import static app.canopy.schedule.RulePart.BYYEARDAY;
import static app.canopy.schedule.RulePart.FREQ;
import static app.canopy.schedule.RulePart.INTERVAL;
import static app.canopy.schedule.RulePart.WKST;
import static java.util.stream.Collectors.joining;

import app.canopy.platform.Refusal;
import app.canopy.schedule.Repeat.Unit;
import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Recur;
import net.fortuna.ical4j.model.WeekDay;

/** Checks an RRULE from any source and gives it one spelling, so that equal rules are equal text. */
final class RuleReader {

    private static final int MAX_LENGTH = 255;
    private static final int MAX_INTERVAL = 999;
    private static final int MAX_COUNT = 9999;
    private static final Set<String> TOO_OFTEN = Set.of("HOURLY", "MINUTELY", "SECONDLY");
    private static final Set<String> TIME_OF_DAY = Set.of("BYHOUR", "BYMINUTE", "BYSECOND");

    private RuleReader() {}

    static Rule read(String text) {
        if (text.length() > MAX_LENGTH) {
            throw Refusal.invalid("repeat.tooLong", MAX_LENGTH);
        }
        try {
            var rule = new Rule(parts(text));
            check(rule);
            return simplified(rule);
        } catch (IllegalArgumentException | DateTimeException e) {
            throw Refusal.invalid("repeat.unreadable", text);
        }
    }

    private static Map<RulePart, String> parts(String text) {
        Map<RulePart, String> parts = new EnumMap<>(RulePart.class);
        String body = text.toUpperCase(Locale.ROOT).replaceAll("\\s", "").replaceFirst("^RRULE:", "");
        for (String pair : body.split(";", -1)) {
            if (pair.isEmpty()) {
                continue;
            }
            String[] sides = pair.split("=", -1);
            require(sides.length == 2);
            if (TOO_OFTEN.contains(sides[1]) || (TIME_OF_DAY.contains(sides[0]) && sides[1].contains(","))) {
                throw Refusal.invalid("repeat.tooOften");
            }
            // A single time of day is left out, because the due date carries the time.
            if (!TIME_OF_DAY.contains(sides[0])) {
                RulePart part = RulePart.valueOf(sides[0]);
                require(parts.put(part, spelled(part, sides[1])) == null);
            }
        }
        require(parts.containsKey(FREQ));
        return parts;
    }

    private static String spelled(RulePart part, String value) {
        Stream<String> items = Stream.of(value.split(",", -1));
        return switch (part) {
            case FREQ, WKST, UNTIL -> value;
            case INTERVAL -> upTo(MAX_INTERVAL, value, "repeat.badInterval");
            case COUNT -> upTo(MAX_COUNT, value, "repeat.badCount");
            case BYDAY ->
                list(items.map(RuleReader::weekDay)
                        .sorted(Comparator.comparing(Rule::dayOf).thenComparingInt(WeekDay::getOffset)));
            case BYMONTH, BYWEEKNO, BYYEARDAY, BYMONTHDAY, BYSETPOS ->
                list(items.map(Integer::valueOf).sorted());
        };
    }

    private static String upTo(int most, String value, String refusal) {
        int number = Integer.parseInt(value);
        if (number < 1 || number > most) {
            throw Refusal.invalid(refusal, most);
        }
        return Integer.toString(number);
    }

    private static WeekDay weekDay(String item) {
        require(item.matches("([+-]?(0?[1-9]|[1-4][0-9]|5[0-3]))?[A-Z]{2}"));
        return new WeekDay(item);
    }

    private static String list(Stream<?> items) {
        return items.map(Object::toString).distinct().collect(joining(","));
    }

    /** Adds what RFC 5545 forbids and ical4j lets through. */
    private static void check(Rule rule) {
        var recur = new Recur<LocalDate>(rule.without(RulePart.UNTIL).text(), false);
        Unit unit = rule.unit();
        require(unit == Unit.YEAR || !rule.hasAny(BYWEEKNO, BYYEARDAY));
        require(unit != Unit.WEEK || !rule.hasAny(BYMONTHDAY));
        require(unit == Unit.MONTH
                || unit == Unit.YEAR
                || recur.getDayList().stream().allMatch(day -> day.getOffset() == 0));
        require(rule.numbers(BYMONTH).stream().allMatch(month -> month >= 1 && month <= 12));
        rule.until().ifPresent(until -> Due.requireInRange(until.day()));
    }

    private static Rule simplified(Rule rule) {
        Rule simple = rule.interval() == 1 ? rule.without(INTERVAL) : rule;
        if (rule.get(WKST).filter("MO"::equals).isPresent() || !simple.hasAny(INTERVAL, BYWEEKNO, BYSETPOS)) {
            simple = simple.without(WKST);
        }
        boolean dailyOnSomeDays =
                simple.unit() == Unit.DAY && simple.hasAny(BYDAY) && !simple.hasAny(INTERVAL, BYMONTHDAY, BYSETPOS);
        simple = dailyOnSomeDays ? simple.with(FREQ, "WEEKLY") : simple;
        // What is stored must be read back, and the new spelling can be a letter longer.
        if (simple.text().length() > MAX_LENGTH) {
            throw Refusal.invalid("repeat.tooLong", MAX_LENGTH);
        }
        return simple;
    }

    private static void require(boolean holds) {
        if (!holds) {
            throw new IllegalArgumentException("Not a valid RRULE");
        }
    }
}
