package app.canopy.transfer.read.calendar;

import app.canopy.platform.Refusal;
import app.canopy.task.Limits;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.value.Strings;
import java.io.IOException;
import java.io.StringReader;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import net.fortuna.ical4j.data.CalendarParserImpl;
import net.fortuna.ical4j.data.ContentHandler;
import net.fortuna.ical4j.data.ParserException;
import org.jspecify.annotations.Nullable;

/** Mends the small faults of real calendars and hands each VTODO to ical4j on its own, so that it has a line number. */
final class CalendarLines {

    /** A property of a VTODO, with its value still escaped. */
    record Property(String name, Map<String, String> parameters, String value) {}

    private static final int MAX_PROPERTIES = 2_000;
    private static final Pattern CONTENT = Pattern.compile("([A-Za-z0-9-]+)[:;]");

    private final ParseState state;
    private final BiConsumer<Long, List<Property>> onTodo;
    private final Deque<String> open = new ArrayDeque<>();
    private final List<String> todo = new ArrayList<>();
    private final StringBuilder pending = new StringBuilder();
    private long pendingLine;
    private long todoLine;
    private String calendarName = "";

    CalendarLines(ParseState state, BiConsumer<Long, List<Property>> onTodo) {
        this.state = state;
        this.onTodo = onTodo;
    }

    String calendarName() {
        return calendarName;
    }

    void read(String text) {
        Strings.forEachLine(text, (line, number) -> {
            if (line.startsWith(" ") || line.startsWith("\t")) {
                pending.append(line, 1, line.length());
            } else if (!line.isEmpty()) {
                flush();
                pending.append(line);
                pendingLine = number;
            }
        });
        flush();
        if (open.contains("VTODO")) {
            throw Refusal.invalid("import.badCalendar", todoLine);
        }
        if (!open.isEmpty()) {
            state.warn(pendingLine, "cutShort");
        }
    }

    private void flush() {
        String line = pending.toString().stripLeading();
        pending.setLength(0);
        Matcher content = CONTENT.matcher(line);
        if (!content.lookingAt() || line.indexOf(':') < 0) {
            if (!line.isEmpty()) {
                state.warn(pendingLine, "notATask", line);
            }
            return;
        }
        String name = content.group(1).toUpperCase(Locale.ROOT);
        String value = line.substring(line.indexOf(':') + 1).strip();
        if (name.equals("BEGIN")) {
            begin(value.toUpperCase(Locale.ROOT));
        } else if (name.equals("END")) {
            end(value.toUpperCase(Locale.ROOT));
        } else if ("VTODO".equals(open.peek())) {
            add(line);
        } else if ("VALARM".equals(open.peek()) && open.contains("VTODO") && name.equals("TRIGGER")) {
            add("X-REMINDER:" + value);
        } else if (name.equals("X-WR-CALNAME")) {
            calendarName = value;
        }
    }

    private void add(String line) {
        if (todo.size() >= MAX_PROPERTIES
                || line.chars().filter(character -> character == ';').count() > Limits.NOTES_LENGTH) {
            throw Refusal.invalid("import.tooManyValues", todoLine);
        }
        todo.add(line);
    }

    private void begin(String component) {
        if (open.size() >= ParseState.MAX_NESTING) {
            throw Refusal.invalid("import.tooDeep", pendingLine, ParseState.MAX_NESTING);
        }
        if (component.equals("VTODO")) {
            if (open.contains("VTODO")) {
                throw Refusal.invalid("import.badCalendar", todoLine);
            }
            todoLine = pendingLine;
        } else if (component.equals("VEVENT") || component.equals("VJOURNAL")) {
            state.warn(pendingLine, "event");
        }
        open.push(component);
    }

    private void end(String component) {
        if (!component.equals(open.poll())) {
            throw Refusal.invalid("import.badCalendar", pendingLine);
        }
        if (component.equals("VTODO")) {
            var handler = new Handler();
            todo.add("END:VTODO\r\nEND:VCALENDAR\r\n");
            try {
                new CalendarParserImpl()
                        .parse(
                                new StringReader("BEGIN:VCALENDAR\r\nBEGIN:VTODO\r\n" + String.join("\r\n", todo)),
                                handler);
            } catch (IOException | ParserException e) {
                throw Refusal.invalid("import.badCalendar", todoLine);
            }
            todo.clear();
            onTodo.accept(todoLine, handler.properties);
        }
    }

    private static final class Handler implements ContentHandler {
        private final List<Property> properties = new ArrayList<>();
        private final Map<String, String> parameters = new HashMap<>();
        private String value = "";

        @Override
        public void parameter(String name, @Nullable String text) {
            parameters.put(name.toUpperCase(Locale.ROOT), text == null ? "" : text.replace("\"", ""));
        }

        @Override
        public void propertyValue(String text) {
            value = text;
        }

        @Override
        public void endProperty(String name) {
            properties.add(new Property(name.toUpperCase(Locale.ROOT), Map.copyOf(parameters), value));
        }

        @Override
        public void startProperty(String name) {
            parameters.clear();
            value = "";
        }

        @Override
        public void startCalendar() {}

        @Override
        public void endCalendar() {}

        @Override
        public void startComponent(String name) {}

        @Override
        public void endComponent(String name) {}
    }
}
