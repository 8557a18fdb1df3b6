package app.canopy.schedule;

import static app.canopy.schedule.RulePart.BYDAY;
import static app.canopy.schedule.RulePart.BYMONTH;
import static app.canopy.schedule.RulePart.BYMONTHDAY;
import static app.canopy.schedule.RulePart.BYSETPOS;
import static app.canopy.schedule.RulePart.BYWEEKNO;
import static app.canopy.schedule.RulePart.BYYEARDAY;
import static app.canopy.schedule.RulePart.COUNT;
import static app.canopy.schedule.RulePart.UNTIL;
import static app.canopy.schedule.RulePart.WKST;

import app.canopy.schedule.Repeat.Unit;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import net.fortuna.ical4j.model.Recur;

/**
 * The days that a rule gives when counted from an anchor, whatever its COUNT and UNTIL. A search ends at the last
 * supported day, or when ical4j has met a thousand empty periods in a row.
 */
record Series(Rule rule, LocalDate anchor) {

    Optional<LocalDate> firstFrom(LocalDate from) {
        return from(from).findFirst();
    }

    /** Counts no further than {@code most}, so that a very old task costs no more than a recent one. */
    int countBetween(LocalDate first, LocalDate last, int most) {
        return (int)
                from(first).takeWhile(day -> !day.isAfter(last)).limit(most).count();
    }

    private Stream<LocalDate> from(LocalDate from) {
        return candidates(from).filter(day -> !day.isBefore(from) && !day.isBefore(anchor));
    }

    private Stream<LocalDate> candidates(LocalDate from) {
        Unit unit = rule.unit();
        if ((unit == Unit.MONTH || unit == Unit.YEAR) && !rule.hasAny(BYDAY, BYMONTHDAY, BYYEARDAY, BYWEEKNO)) {
            // An RRULE skips a month that lacks the anchor's day, so it is asked only for the months.
            return expand(rule, anchor.withDayOfMonth(1), from.withDayOfMonth(1))
                    .map(month -> month.withDayOfMonth(Math.min(anchor.getDayOfMonth(), month.lengthOfMonth())));
        }
        if (unit == Unit.WEEK && rule.hasAny(BYMONTH) && !rule.hasAny(BYSETPOS)) {
            // ical4j keeps or drops a week whole, which is wrong for one that spans two months.
            List<Integer> months = rule.numbers(BYMONTH);
            return expand(rule.without(BYMONTH), anchor, from).filter(day -> months.contains(day.getMonthValue()));
        }
        return expand(rule, anchor, from);
    }

    private static Stream<LocalDate> expand(Rule rule, LocalDate seed, LocalDate from) {
        // With no WKST, ical4j starts weeks as the server's locale does, where the standard says Monday.
        Rule endless = rule.without(COUNT, UNTIL).with(WKST, rule.get(WKST).orElse("MO"));
        return new Recur<LocalDate>(endless.text(), false).getDatesAsStream(seed, from, Due.LAST_DAY, -1);
    }
}
