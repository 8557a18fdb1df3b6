package app.canopy.schedule;

import app.canopy.platform.Refusal;
import java.io.Serializable;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A day that is the same everywhere, or a time on the clocks of one zone. Seconds are dropped. */
public record Due(
        LocalDate date, @Nullable LocalTime time, @Nullable ZoneId zone) implements Serializable {

    static final LocalDate FIRST_DAY = LocalDate.of(1900, 1, 1);
    static final LocalDate LAST_DAY = LocalDate.of(9999, 12, 31);

    public Due {
        requireInRange(date);
        if ((time == null) != (zone == null)) {
            throw Refusal.invalid("due.timeAndZone");
        }
        time = time == null ? null : time.truncatedTo(ChronoUnit.MINUTES);
    }

    public static Due on(LocalDate date) {
        return new Due(date, null, null);
    }

    public static Due at(LocalDate date, LocalTime time, ZoneId zone) {
        return new Due(date, time, zone);
    }

    /** Empty for a whole day. A time that the clocks skip falls just after the jump; one they repeat is the first. */
    public Optional<Instant> instant() {
        return time == null || zone == null
                ? Optional.empty()
                : Optional.of(ZonedDateTime.of(date, time, zone).toInstant());
    }

    /** The same moment on the viewer's clock, unless that would leave the supported years. */
    public Due seenFrom(ZoneId viewer) {
        if (viewer.equals(zone)) {
            return this;
        }
        return instant()
                .map(instant -> instant.atZone(viewer))
                .filter(seen -> isInRange(seen.toLocalDate()))
                .map(seen -> at(seen.toLocalDate(), seen.toLocalTime(), viewer))
                .orElse(this);
    }

    /** Another day, at the time that the viewer sees now. */
    public Due movedTo(LocalDate day, ZoneId viewer) {
        return seenFrom(viewer).withDate(day);
    }

    /** A whole day is overdue from the viewer's next midnight. */
    public boolean isOverdue(Instant now, ZoneId viewer) {
        return instant().map(now::isAfter).orElseGet(() -> date.isBefore(LocalDate.ofInstant(now, viewer)));
    }

    Due withDate(LocalDate day) {
        return new Due(day, time, zone);
    }

    static void requireInRange(LocalDate day) {
        if (!isInRange(day)) {
            throw Refusal.invalid("due.outOfRange");
        }
    }

    private static boolean isInRange(LocalDate day) {
        return !day.isBefore(FIRST_DAY) && !day.isAfter(LAST_DAY);
    }
}
