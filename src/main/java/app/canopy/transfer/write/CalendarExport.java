package app.canopy.transfer.write;

import static java.nio.charset.StandardCharsets.UTF_8;

import app.canopy.list.TaskList;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.task.FlatTask;
import java.io.IOException;
import java.io.InputStream;
import java.io.Writer;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.format.DateTimeFormatter;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Pattern;

/** RFC 5545 to-dos. It is written line by line, because ical4j's writer needs the whole calendar in memory. */
final class CalendarExport implements ListWriter {

    private static final int LINE_OCTETS = 75;
    private static final DateTimeFormatter LOCAL = DateTimeFormatter.ofPattern("uuuuMMdd'T'HHmmss");
    private static final Pattern UNTIL = Pattern.compile("UNTIL=(\\d{8})(T\\d{6})?(Z?)");

    private final Writer out;
    private final Instant now;
    private final Map<ZoneId, Boolean> defined = new HashMap<>();
    private String list = "";

    CalendarExport(Writer out, Instant now) throws IOException {
        this.out = out;
        this.now = now;
        line("BEGIN:VCALENDAR");
        line("VERSION:2.0");
        line("PRODID:-//Canopy//Tasks//EN");
    }

    @Override
    public void startList(TaskList started) {
        list = ListWriter.nameOf(started);
    }

    @Override
    public void write(FlatTask task) throws IOException {
        String due = task.due().isPresent() ? value(task.due().get()) : "";
        line("BEGIN:VTODO");
        line("UID:" + task.id());
        line("DTSTAMP:" + utc(now));
        line("CREATED:" + utc(task.createdAt().orElse(now)));
        line("SUMMARY:" + escaped(task.title()));
        lineIf(!task.notes().isEmpty(), "DESCRIPTION:" + escaped(task.notes()));
        line("STATUS:" + (task.done() ? "COMPLETED" : "NEEDS-ACTION"));
        lineIf(!due.isEmpty(), "DUE" + due);
        if (task.repeat().isPresent()) {
            line("DTSTART" + due);
            line("RRULE:" + rule(task.repeat().get(), task.due().orElseThrow()));
            lineIf(task.repeat().get().fromCompletion(), "X-CANOPY-REPEAT-FROM:COMPLETION");
        }
        int priority = switch (task.priority()) {
            case HIGH -> 1;
            case MEDIUM -> 5;
            case LOW -> 9;
            case NONE -> 0;
        };
        lineIf(priority > 0, "PRIORITY:" + priority);
        lineIf(!task.tags().isEmpty(), "CATEGORIES:" + String.join(",", task.tags()));
        lineIf(
                task.parent().isPresent(),
                "RELATED-TO;RELTYPE=PARENT:" + task.parent().orElse(null));
        line("X-CANOPY-LIST:" + escaped(list));
        line("END:VTODO");
    }

    @Override
    public void finish() throws IOException {
        line("END:VCALENDAR");
    }

    /** Defines the zone on its first use. One that has no definition is written as UTC. */
    private String value(Due due) throws IOException {
        ZoneId zone = due.zone();
        LocalTime time = due.time();
        if (zone == null || time == null) {
            return ";VALUE=DATE:" + DateTimeFormatter.BASIC_ISO_DATE.format(due.date());
        }
        if (!defined.containsKey(zone)) {
            defined.put(zone, !zone.normalized().equals(ZoneOffset.UTC) && define(zone));
        }
        return defined.getOrDefault(zone, false)
                ? ";TZID=" + zone.getId() + ":" + LOCAL.format(due.date().atTime(time))
                : ":" + utc(due.instant().orElseThrow());
    }

    /** Copies the definition that ical4j ships. */
    private boolean define(ZoneId zone) throws IOException {
        try (InputStream known = CalendarExport.class.getResourceAsStream("/zoneinfo/" + zone.getId() + ".ics")) {
            if (known == null) {
                return false;
            }
            for (String part : new String(known.readAllBytes(), UTF_8)
                    .lines()
                    .dropWhile(text -> !text.equals("BEGIN:VTIMEZONE"))
                    .takeWhile(text -> !text.equals("END:VCALENDAR"))
                    .toList()) {
                line(part.startsWith("TZID:") ? "TZID:" + zone.getId() : part);
            }
            return true;
        }
    }

    /** UNTIL must be a date for a whole day, and a UTC time for a time in a zone. */
    private static String rule(Repeat repeat, Due due) {
        ZoneId zone = due.zone();
        return UNTIL.matcher(repeat.rule()).replaceFirst(until -> {
            if (zone == null) {
                return "UNTIL=$1";
            }
            LocalDateTime last =
                    LocalDateTime.parse(until.group(1) + Objects.requireNonNullElse(until.group(2), "T235959"), LOCAL);
            return until.group(3).isEmpty() ? "UNTIL=" + utc(last.atZone(zone).toInstant()) : "$0";
        });
    }

    private static String utc(Instant instant) {
        return LOCAL.format(instant.atZone(ZoneOffset.UTC)) + "Z";
    }

    private static String escaped(String text) {
        return text.replace("\\", "\\\\")
                .replace(";", "\\;")
                .replace(",", "\\,")
                .replace("\n", "\\n");
    }

    private void lineIf(boolean wanted, String text) throws IOException {
        if (wanted) {
            line(text);
        }
    }

    /** Folds by octets, and never inside a character. */
    private void line(String text) throws IOException {
        int octets = 0;
        int start = 0;
        for (int index = 0; index < text.length(); index = text.offsetByCodePoints(index, 1)) {
            int point = text.codePointAt(index);
            int size = point < 0x80 ? 1 : point < 0x800 ? 2 : point < 0x10000 ? 3 : 4;
            if (octets + size > LINE_OCTETS) {
                out.append(text, start, index).append("\r\n ");
                start = index;
                octets = 1;
            }
            octets += size;
        }
        out.append(text, start, text.length()).append("\r\n");
    }
}
