package app.canopy.schedule;

import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * When a task is due and how it comes back.
 *
 * @param anchor the day that the series counts from, which is how 31 January comes back as 31 March after February
 */
public record Schedule(Due due, @Nullable Repeat repeat, LocalDate anchor) implements Serializable {

    public Schedule {
        Due.requireInRange(anchor);
    }

    public static Schedule of(Due due, @Nullable Repeat repeat) {
        return new Schedule(due, repeat, due.date());
    }

    /**
     * What follows a completion: the first day of the series after both the due date and the viewer's today. All of it
     * must be stored, since the anchor and the rule's COUNT may change too.
     *
     * @return empty if the task does not repeat or its series has ended
     */
    public Optional<Schedule> next(Instant completedAt, ZoneId viewer) {
        if (repeat == null) {
            return Optional.empty();
        }
        LocalDate today = today(completedAt, viewer);
        var series = new Series(repeat.parsed(), repeat.fromCompletion() ? today : anchor);
        LocalDate behind = today.isAfter(due.date()) ? today : due.date();
        return series.firstFrom(behind.plusDays(1))
                .map(due::withDate)
                .filter(repeat::allows)
                .flatMap(next -> advancedTo(next, repeat, series));
    }

    private Optional<Schedule> advancedTo(Due next, Repeat repeat, Series series) {
        LocalDate nextAnchor = repeat.fromCompletion() ? next.date() : anchor;
        Optional<Integer> count = series.rule().count();
        if (count.isEmpty()) {
            return Optional.of(new Schedule(next, repeat, nextAnchor));
        }
        int times = count.get();
        int used = repeat.fromCompletion() ? 1 : series.countBetween(due.date().plusDays(1), next.date(), times);
        return used < times
                ? Optional.of(new Schedule(next, repeat.withTimesLeft(times - used), nextAnchor))
                : Optional.empty();
    }

    /** The last date, in the task's own zone, at which its time of day comes before the viewer's next midnight. */
    private LocalDate today(Instant now, ZoneId viewer) {
        LocalDate today = LocalDate.ofInstant(now, viewer);
        LocalTime time = due.time();
        ZoneId zone = due.zone();
        if (time == null || zone == null || zone.equals(viewer)) {
            return today;
        }
        ZonedDateTime midnight = today.plusDays(1).atStartOfDay(viewer).withZoneSameInstant(zone);
        LocalDate day = midnight.toLocalDate();
        return ZonedDateTime.of(day, time, zone).isBefore(midnight) ? day : day.minusDays(1);
    }
}
