package app.canopy.schedule;

import static java.util.stream.Collectors.joining;

import app.canopy.schedule.Repeat.Unit;
import java.time.DayOfWeek;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.WeekDay;

/** An RRULE taken apart. {@link RuleReader} makes one from text that is not yet trusted. */
record Rule(Map<RulePart, String> parts) {

    private static final Map<String, Unit> UNITS =
            Map.of("DAILY", Unit.DAY, "WEEKLY", Unit.WEEK, "MONTHLY", Unit.MONTH, "YEARLY", Unit.YEAR);

    static Rule of(Unit unit) {
        return new Rule(Map.of(RulePart.FREQ, unit == Unit.DAY ? "DAILY" : unit + "LY"));
    }

    static DayOfWeek dayOf(WeekDay day) {
        return Objects.requireNonNull(WeekDay.getDayOfWeek(day));
    }

    Optional<String> get(RulePart part) {
        return Optional.ofNullable(parts.get(part));
    }

    boolean hasAny(RulePart... wanted) {
        return Stream.of(wanted).anyMatch(parts::containsKey);
    }

    Rule with(RulePart part, Object value) {
        var changed = new EnumMap<>(parts);
        changed.put(part, value.toString());
        return new Rule(changed);
    }

    Rule without(RulePart... unwanted) {
        var changed = new EnumMap<>(parts);
        changed.keySet().removeAll(List.of(unwanted));
        return new Rule(changed);
    }

    Unit unit() {
        return get(RulePart.FREQ).map(UNITS::get).orElseThrow();
    }

    int interval() {
        return get(RulePart.INTERVAL).map(Integer::valueOf).orElse(1);
    }

    Optional<Integer> count() {
        return get(RulePart.COUNT).map(Integer::valueOf);
    }

    Optional<Until> until() {
        return get(RulePart.UNTIL).map(Until::parse);
    }

    List<Integer> numbers(RulePart part) {
        return items(part).map(Integer::valueOf).toList();
    }

    List<WeekDay> weekDays() {
        return items(RulePart.BYDAY).map(WeekDay::new).toList();
    }

    String text() {
        return new EnumMap<>(parts)
                .entrySet().stream()
                        .map(part -> part.getKey() + "=" + part.getValue())
                        .collect(joining(";"));
    }

    private Stream<String> items(RulePart part) {
        return get(part).stream().flatMap(list -> Stream.of(list.split(",")));
    }
}
