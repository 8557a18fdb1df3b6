package app.canopy.transfer.read.value;

import app.canopy.schedule.Due;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import org.jspecify.annotations.Nullable;

/** A date as a file wrote it, perhaps with a time, and that perhaps with an offset from UTC. */
public record WrittenDate(
        LocalDate date, @Nullable LocalTime time, @Nullable ZoneOffset offset) {

    /** For programs that write a whole day as its midnight, either where the user is or as written. */
    public Due dayOrTime(ZoneId zone) {
        if (time == null || time.equals(LocalTime.MIDNIGHT)) {
            return Due.on(date);
        }
        Due exact = exactly(zone);
        return LocalTime.MIDNIGHT.equals(exact.time()) ? Due.on(exact.date()) : exact;
    }

    public Due exactly(ZoneId zone) {
        if (time == null) {
            return Due.on(date);
        }
        LocalDateTime local = offset == null ? date.atTime(time) : LocalDateTime.ofInstant(instant(zone), zone);
        return Due.at(local.toLocalDate(), local.toLocalTime(), zone);
    }

    /** For a local midnight that was written in UTC, with no word of where it was midnight. */
    public LocalDate nearestDay(ZoneId likely) {
        if (time == null || offset == null || time.equals(LocalTime.MIDNIGHT)) {
            return date;
        }
        LocalDateTime there = LocalDateTime.ofInstant(instant(likely), likely);
        if (there.toLocalTime().equals(LocalTime.MIDNIGHT)) {
            return there.toLocalDate();
        }
        // Far more people live 13 hours ahead of UTC than 11 behind. No zone's midnight has odd minutes or seconds.
        LocalDateTime utc = LocalDateTime.ofInstant(instant(likely), ZoneOffset.UTC);
        return utc.toLocalDate()
                .plusDays(utc.getHour() >= 11 && utc.getMinute() % 15 == 0 && utc.getSecond() == 0 ? 1 : 0);
    }

    public Instant instant(ZoneId zone) {
        return date.atTime(time == null ? LocalTime.MIDNIGHT : time)
                .atZone(offset == null ? zone : offset)
                .toInstant();
    }
}
