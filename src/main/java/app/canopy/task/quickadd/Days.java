package app.canopy.task.quickadd;

import static java.time.temporal.TemporalAdjusters.firstDayOfNextMonth;
import static java.time.temporal.TemporalAdjusters.next;
import static java.time.temporal.TemporalAdjusters.nextOrSame;

import java.time.DateTimeException;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Optional;
import java.util.stream.Stream;

/** Works out the day that a phrase names, or throws {@link DateTimeException}. */
final class Days {

    /** Leap days can be eight years apart. */
    private static final int MOST_MONTHS_AHEAD = 8 * 12 + 1;

    private Days() {}

    static LocalDate read(Phrase phrase, LocalDate today) {
        DayOfWeek weekday = phrase.weekday().orElse(DayOfWeek.MONDAY);
        return switch (phrase.meaning()) {
            case TODAY -> today;
            case TOMORROW -> today.plusDays(1);
            case DAY_AFTER_TOMORROW -> today.plusDays(2);
            case COMING_WEEKDAY -> today.with(next(weekday));
            case THIS_WEEKDAY -> today.with(nextOrSame(weekday));
            case NEXT_WEEK -> today.with(next(DayOfWeek.MONDAY)).with(nextOrSame(weekday));
            case NEXT_MONTH -> today.with(firstDayOfNextMonth());
            case WEEKEND ->
                today.getDayOfWeek() == DayOfWeek.SUNDAY ? today : today.with(nextOrSame(DayOfWeek.SATURDAY));
            case IN_UNITS -> later(phrase, today);
            case CALENDAR_DATE, DAY_OF_MONTH -> onItsWeekday(phrase, dated(phrase, today));
            default -> throw new IllegalArgumentException(phrase.meaning() + " names no day");
        };
    }

    private static LocalDate later(Phrase phrase, LocalDate today) {
        return switch (phrase.unit().orElseThrow()) {
            case DAY -> today.plusDays(phrase.count());
            case WEEK -> today.plusWeeks(phrase.count());
            case MONTH -> today.plusMonths(phrase.count());
            case YEAR -> today.plusYears(phrase.count());
        };
    }

    private static LocalDate dated(Phrase phrase, LocalDate today) {
        int day = phrase.number("day").orElse(1);
        Optional<Integer> month = phrase.value(Term.MONTH);
        Optional<Integer> year = phrase.number("year");
        if (year.isPresent()) {
            return LocalDate.of(year.get(), month.orElseThrow(), day);
        }
        return Stream.iterate(YearMonth.from(today), each -> each.plusMonths(1))
                .limit(MOST_MONTHS_AHEAD)
                .filter(each -> each.isValidDay(day) && month.orElse(each.getMonthValue()) == each.getMonthValue())
                .map(each -> each.atDay(day))
                .filter(date -> !date.isBefore(today))
                .findFirst()
                .orElseThrow(() -> new DateTimeException("No month has this day"));
    }

    private static LocalDate onItsWeekday(Phrase phrase, LocalDate date) {
        if (phrase.weekday().orElse(date.getDayOfWeek()) != date.getDayOfWeek()) {
            throw new DateTimeException("The date falls on another weekday");
        }
        return date;
    }
}
