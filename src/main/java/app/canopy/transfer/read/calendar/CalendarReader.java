package app.canopy.transfer.read.calendar;

import static java.util.Objects.requireNonNull;

import app.canopy.platform.Refusal;
import app.canopy.schedule.Due;
import app.canopy.task.Priority;
import app.canopy.transfer.read.FormatReader;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.FieldValues;
import java.time.DateTimeException;
import java.time.Duration;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.Period;
import java.time.ZoneId;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The VTODOs of an iCalendar file. */
public final class CalendarReader implements FormatReader {

    /** These say nothing about the task itself. */
    private static final Set<String> BOOKKEEPING =
            Set.of("DTSTAMP", "LAST-MODIFIED", "SEQUENCE", "CLASS", "RECURRENCE-ID");

    private static final Pattern ESCAPE = Pattern.compile("\\\\([nN\\\\,;:])");

    private record Occurrence(long line, List<CalendarLines.Property> properties, String calendar) {}

    private final Set<String> uids = new HashSet<>();
    private final Map<String, Occurrence> occurrences = new LinkedHashMap<>();
    private @Nullable CalendarLines lines;

    @Override
    public void read(String text, ParseState state) {
        lines = new CalendarLines(state, (line, properties) -> {
            String uid = value(properties, "UID");
            var found = new Occurrence(line, properties, requireNonNull(lines).calendarName());
            if (value(properties, "RECURRENCE-ID").isEmpty()) {
                uids.add(uid);
                task(found, state);
            } else if (uids.contains(uid)
                    || occurrences.size() >= ParseState.MAX_TASKS / 10
                    || occurrences.putIfAbsent(uid, found) != null) {
                state.warn(line, "occurrence", value(properties, "SUMMARY"));
            }
        });
        lines.read(text);
        // An occurrence whose series is not in the file is all that there is of the task.
        occurrences.forEach((uid, found) -> {
            if (uids.contains(uid)) {
                state.warn(found.line(), "occurrence", value(found.properties(), "SUMMARY"));
            } else {
                task(found, state);
            }
        });
    }

    private static void task(Occurrence found, ParseState state) {
        List<CalendarLines.Property> properties = found.properties();
        TaskEntry entry = state.entry(found.line());
        String status = value(properties, "STATUS").toUpperCase(Locale.ROOT);
        entry.done = status.isEmpty()
                ? !value(properties, "COMPLETED").isEmpty()
                        || value(properties, "PERCENT-COMPLETE").equals("100")
                : status.equals("COMPLETED") || status.equals("CANCELLED");
        for (CalendarLines.Property property : properties) {
            String text = unescaped(property.value());
            switch (property.name()) {
                case "SUMMARY" -> entry.title = text;
                case "DESCRIPTION" -> entry.note(text);
                case "UID" -> entry.key = text;
                case "DUE" -> due(property, entry, state);
                case "DTSTART" -> start(property, properties, entry, state);
                case "RRULE" ->
                    entry.repeat(text, value(properties, "X-CANOPY-REPEAT-FROM").equalsIgnoreCase("COMPLETION"));
                case "CATEGORIES" -> entry.tags(text);
                case "CREATED" -> entry.created(text);
                case "COMPLETED" -> entry.known("completed", text);
                case "X-REMINDER" -> entry.known("reminder", text);
                case "STATUS" ->
                    entry.known("status", status.equals("COMPLETED") || status.equals("NEEDS-ACTION") ? "" : status);
                case "PERCENT-COMPLETE" ->
                    entry.known("progress", text.equals("0") || text.equals("100") ? "" : text + "%");
                case "PRIORITY" ->
                    FieldValues.integer(text)
                            .filter(rank -> rank >= 0 && rank <= 9)
                            .ifPresentOrElse(
                                    rank -> entry.priority = rank == 0
                                            ? Priority.NONE
                                            : rank < 5 ? Priority.HIGH : rank == 5 ? Priority.MEDIUM : Priority.LOW,
                                    () -> entry.unreadable("priority", text));
                case "RELATED-TO" -> {
                    String relation = property.parameters().getOrDefault("RELTYPE", "PARENT");
                    if (relation.equalsIgnoreCase("PARENT")) {
                        entry.parentKey = text;
                    } else {
                        entry.fact("RELATED-TO (" + relation + ")", text);
                    }
                }
                default ->
                    entry.fact(
                            property.name(),
                            property.name().startsWith("X-") || BOOKKEEPING.contains(property.name()) ? "" : text);
            }
        }
        String list = value(properties, "X-CANOPY-LIST");
        state.list(list.isEmpty() ? unescaped(found.calendar()) : list).add(entry);
    }

    /** With no DUE, the start and a DURATION give one, and a repeat counts from the start. */
    private static void start(
            CalendarLines.Property start, List<CalendarLines.Property> properties, TaskEntry entry, ParseState state) {
        String due = value(properties, "DUE");
        String duration = value(properties, "DURATION");
        if (due.isEmpty() && (!duration.isEmpty() || !value(properties, "RRULE").isEmpty())) {
            due(start, entry, state);
            Due from = entry.due;
            if (from != null && !duration.isEmpty()) {
                try {
                    LocalDateTime end = from.date()
                            .atTime(Objects.requireNonNullElse(from.time(), LocalTime.MIDNIGHT))
                            .plus(duration.contains("T") ? Duration.parse(duration) : Period.parse(duration));
                    entry.due = new Due(end.toLocalDate(), from.time() == null ? null : end.toLocalTime(), from.zone());
                } catch (DateTimeException | ArithmeticException | Refusal unreadable) {
                    entry.unreadable("duration", duration);
                }
            }
        } else if (!due.equals(start.value().strip())) {
            entry.known("start", start.value().strip());
        }
    }

    private static void due(CalendarLines.Property property, TaskEntry entry, ParseState state) {
        ZoneId zone = entry.zone(property.parameters().getOrDefault("TZID", ""));
        entry.due(
                property.value().strip(),
                state.dates,
                moment -> moment.exactly(moment.offset() == null ? zone : ZoneId.of("UTC")));
    }

    private static String value(List<CalendarLines.Property> properties, String name) {
        return properties.stream()
                .filter(property -> property.name().equals(name))
                .findFirst()
                .map(property -> unescaped(property.value()))
                .orElse("");
    }

    private static String unescaped(String value) {
        return ESCAPE.matcher(value)
                .replaceAll(escape -> escape.group(1).equalsIgnoreCase("n") ? "\n" : "$1")
                .strip();
    }
}
