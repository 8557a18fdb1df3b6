package app.canopy.schedule;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.time.format.ResolverStyle;

/** The end of a series. Other apps write it as a date, a local time or a UTC time, whatever the due date is. */
record Until(LocalDateTime last, boolean utc) {

    private static final DateTimeFormatter FORMAT =
            DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss").withResolverStyle(ResolverStyle.STRICT);

    static Until parse(String text) {
        String timed = text.contains("T") ? text : text + "T235959";
        return new Until(LocalDateTime.parse(timed.replaceFirst("Z$", ""), FORMAT), timed.endsWith("Z"));
    }

    LocalDate day() {
        return last.toLocalDate();
    }

    boolean allows(Due due) {
        LocalTime time = due.time();
        if (time == null) {
            return !due.date().isAfter(day());
        }
        return utc
                ? !due.instant().orElseThrow().isAfter(last.toInstant(ZoneOffset.UTC))
                : !due.date().atTime(time).isAfter(last);
    }
}
