package app.canopy.transfer.read.text;

import app.canopy.schedule.Due;
import app.canopy.task.Priority;
import app.canopy.transfer.read.FormatReader;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.Dates;
import app.canopy.transfer.read.value.Strings;
import app.canopy.transfer.syntax.Syntax;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** todo.txt, with the {@code key:value} words that its common clients and Canopy's export add. */
public final class TodoTxtReader implements FormatReader {

    private static final String DATE = "(\\d{4}-\\d\\d-\\d\\d)";
    private static final Pattern START =
            Pattern.compile("(?:(x) +(?:\\(([A-Z])\\) +)?(?:" + DATE + " +)?|\\(([A-Z])\\) +)?(?:" + DATE + " +)?");
    private static final Pattern SURE_SIGN =
            Pattern.compile("^(x |\\([A-Z]\\) |" + DATE + " )|(?i: (due|t|rec):\\+?\\d| list:\\S)");
    private static final Pattern TAGGED = Pattern.compile("(^| )[+@]\\p{L}");
    private static final Pattern SPACE = Pattern.compile("[ \\t]");

    public static boolean recognises(String text, String fileName) {
        List<String> lines = text.lines()
                .filter(line -> !line.isBlank())
                .limit(1_000)
                .map(Strings::line)
                .toList();
        return fileName.endsWith("todo.txt")
                || fileName.endsWith("done.txt")
                || lines.stream().anyMatch(SURE_SIGN.asPredicate())
                || lines.stream().filter(TAGGED.asPredicate()).count() * 3 >= lines.size();
    }

    @Override
    public void read(String text, ParseState state) {
        Strings.forEachLine(text, (line, number) -> {
            if (!Strings.trim(line).isEmpty()) {
                task(Strings.line(line), state.entry(number), state);
            }
        });
    }

    private static void task(String line, TaskEntry entry, ParseState state) {
        Matcher start = START.matcher(line);
        String body = start.lookingAt() ? line.substring(start.end()) : line;
        entry.done = start.group(1) != null;
        Stream.of(start.group(2), start.group(4)).filter(Objects::nonNull).forEach(letter -> priority(letter, entry));
        entry.known("completed", Objects.requireNonNullElse(start.group(3), ""));
        entry.created(Objects.requireNonNullElse(start.group(5), ""));
        var fields = new HashMap<String, String>();
        var title = new StringBuilder();
        SPACE.splitAsStream(body).forEach(word -> {
            Matcher field = Syntax.TODO_FIELD.matcher(word);
            if (Syntax.TODO_TAG.matcher(word).matches()) {
                entry.tag(word.substring(1));
            } else if (field.matches() && field.group(1).equalsIgnoreCase("tag")) {
                entry.tag(field.group(2));
            } else if (!field.matches()
                    || fields.putIfAbsent(field.group(1).toLowerCase(Locale.ROOT), field.group(2)) != null) {
                title.append(Syntax.unguardTodoWord(word, title.isEmpty())).append(' ');
            }
        });
        entry.title = title.toString().isBlank() ? body : title.toString();
        String list = fields.getOrDefault("list", "")
                .replace("%20", " ")
                .replace("%2F", "/")
                .replace("%25", "%");
        new TreeMap<>(fields).forEach((key, value) -> take(key, value, entry, state));
        time(fields, entry);
        state.list(list).add(entry);
    }

    private static void take(String key, String value, TaskEntry entry, ParseState state) {
        switch (key) {
            case "due" -> entry.due(value, state.dates, moment -> moment.dayOrTime(state.zone));
            case "rec", "rrule" -> entry.repeat(value.replaceFirst("^\\+", ""), !value.startsWith("+"));
            case "pri" -> priority(value.toUpperCase(Locale.ROOT), entry);
            case "created" -> entry.created(value);
            case "t" -> entry.known("start", value);
            case "id" -> entry.key = value;
            case "p" -> entry.parentKey = value;
            case "list", "at", "tz" -> {}
            default -> entry.fact(key, value);
        }
    }

    private static void time(Map<String, String> fields, TaskEntry entry) {
        String time = fields.get("at");
        Due due = entry.due;
        if (time != null && due != null) {
            Dates.time(time)
                    .ifPresentOrElse(
                            read -> entry.due = Due.at(due.date(), read, entry.zone(fields.getOrDefault("tz", ""))),
                            () -> entry.unreadable("time", time));
        } else {
            entry.known("time", (fields.getOrDefault("at", "") + " " + fields.getOrDefault("tz", "")).strip());
        }
    }

    private static void priority(String letter, TaskEntry entry) {
        entry.priority = letter.equals("A") ? Priority.HIGH : letter.equals("B") ? Priority.MEDIUM : Priority.LOW;
        entry.known("priority", List.of("A", "B", "C").contains(letter) ? "" : letter);
    }
}
