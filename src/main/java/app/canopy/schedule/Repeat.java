package app.canopy.schedule;

import static java.util.stream.Collectors.joining;

import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.platform.language.Language;
import java.io.Serializable;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumSet;
import java.util.Set;

/**
 * How a task comes back.
 *
 * @param rule an RRULE body, which is normalised; its COUNT is the number of times left, the present one included
 * @param fromCompletion whether the next date is counted from the day it was done, rather than the day it was due
 */
public record Repeat(String rule, boolean fromCompletion) implements Serializable {

    public enum Unit {
        DAY,
        WEEK,
        MONTH,
        YEAR
    }

    public Repeat {
        rule = RuleReader.read(rule).text();
    }

    /** The days count only for weeks. With none, the task keeps the weekday of its due date. */
    public static Repeat every(int interval, Unit unit, Set<DayOfWeek> days) {
        Rule rule = Rule.of(unit).with(RulePart.INTERVAL, interval);
        if (unit == Unit.WEEK && !days.isEmpty()) {
            rule = rule.with(
                    RulePart.BYDAY,
                    days.stream().map(day -> day.name().substring(0, 2)).collect(joining(",")));
        }
        return new Repeat(rule.text(), false);
    }

    public static Repeat weekdays() {
        return every(1, Unit.WEEK, EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY));
    }

    public Repeat countedFromCompletion(boolean counted) {
        return new Repeat(rule, counted);
    }

    public int interval() {
        return parsed().interval();
    }

    public Unit unit() {
        return parsed().unit();
    }

    /** The chosen days of a weekly repeat, from Monday on; empty for any other. */
    public Set<DayOfWeek> days() {
        Rule parsed = parsed();
        Set<DayOfWeek> days = EnumSet.noneOf(DayOfWeek.class);
        if (parsed.unit() == Unit.WEEK) {
            parsed.weekDays().forEach(day -> days.add(Rule.dayOf(day)));
        }
        return Collections.unmodifiableSet(days);
    }

    /**
     * The first day on which a series could start. The interval counts from there, so "every 2 weeks on Monday" starts
     * on the coming Monday.
     *
     * @throws Refusal if the rule has no day left
     */
    public LocalDate firstOnOrAfter(LocalDate day) {
        Due.requireInRange(day);
        Rule parsed = parsed();
        return new Series(parsed.without(RulePart.INTERVAL), day)
                .firstFrom(day)
                .filter(first -> allows(Due.on(first)))
                .orElseThrow(() -> Refusal.invalid("repeat.noDayLeft"));
    }

    public Message describe(Language language) {
        return new RepeatDescription(this, language.locale()).message();
    }

    Rule parsed() {
        return RuleReader.read(rule);
    }

    boolean allows(Due due) {
        return parsed().until().map(until -> until.allows(due)).orElse(true);
    }

    Repeat withTimesLeft(int times) {
        return new Repeat(parsed().with(RulePart.COUNT, times).text(), fromCompletion);
    }
}
