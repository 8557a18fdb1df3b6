package app.canopy.transfer.read.text;

import app.canopy.schedule.Due;
import app.canopy.task.Priority;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.Dates;
import app.canopy.transfer.read.value.Strings;
import app.canopy.transfer.syntax.Syntax;
import java.util.ArrayList;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** The tags and the emoji fields in the text of a Markdown task, as Obsidian's Tasks plug-in writes them. */
final class MarkdownFields {

    private static final Pattern TAG = Pattern.compile("(?:^| )#(?!\\d++(?!\\S))([\\p{L}\\p{M}\\p{N}_/-]++)(?!\\S)");
    private static final Pattern FIELD =
            Pattern.compile("([" + Syntax.MARKDOWN_SIGNS + "])\uFE0F?([^" + Syntax.MARKDOWN_SIGNS + "]*)");
    private static final Pattern DATE_FIRST = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d) ((?!\\d\\d?:).*)");
    private static final Map<String, String> DATE_LABELS = Map.of(
            "✅", "completed", "➕", "created", "⏳", "scheduled", "⌛", "scheduled", "🛫", "start", "❌", "abandoned");
    private static final Map<String, Priority> PRIORITIES = Map.of(
            "🔺", Priority.HIGH, "⏫", Priority.HIGH, "🔼", Priority.MEDIUM, "🔽", Priority.LOW, "⏬", Priority.LOW);

    private MarkdownFields() {}

    static void read(String text, TaskEntry entry, ParseState state) {
        TAG.matcher(text).results().forEach(tag -> entry.tag(tag.group(1)));
        var times = new ArrayList<String>();
        String title = FIELD.matcher(TAG.matcher(text).replaceAll("")).replaceAll(field -> {
            String value = Strings.trim(field.group(2));
            if (field.group(1).equals("⏰") && value.matches("\\d\\d?:\\d\\d( \\S+)?") && times.isEmpty()) {
                times.add(value);
                return "";
            }
            return Matcher.quoteReplacement(
                    take(field.group(1), value, entry, state).orElse(field.group()));
        });
        entry.title = Syntax.unguardMarkdown(title.isBlank() ? text : title);
        times.forEach(time -> time(time, entry));
    }

    /** Gives the words after the field, which belong to the title; empty if the emoji is only decoration. */
    private static Optional<String> take(String sign, String text, TaskEntry entry, ParseState state) {
        Matcher dated = DATE_FIRST.matcher(text);
        String value = dated.matches() ? dated.group(1) : text;
        String rest = dated.matches() ? dated.group(2) + " " : "";
        Priority priority = PRIORITIES.get(sign);
        String label = DATE_LABELS.get(sign);
        if (priority != null) {
            entry.priority = priority;
            return Optional.of(text.isEmpty() ? "" : text + " ");
        } else if (label != null && Dates.isDate(value)) {
            if (label.equals("created")) {
                entry.created(value);
            } else {
                entry.known(label, value);
            }
        } else if ("📅📆🗓".contains(sign) && value.chars().anyMatch(Character::isDigit)) {
            entry.due(value, state.dates, moment -> moment.dayOrTime(state.zone));
        } else if (sign.equals("🔁") && value.matches("(?i)(every|freq=).*")) {
            String rule = value.replaceFirst("(?i) when done$", "");
            entry.repeat(rule, !rule.equals(value));
        } else if (sign.equals("🏷") && value.matches("\\d+")) {
            entry.tag(value);
        } else if ("🆔⛔🏁".contains(sign) && value.matches("[\\w,-]+")) {
            entry.fact(sign, value);
        } else {
            return Optional.empty();
        }
        return Optional.of(rest);
    }

    private static void time(String text, TaskEntry entry) {
        String[] parts = (text + " ").split(" ", -1);
        Dates.time(parts[0])
                .flatMap(time ->
                        Optional.ofNullable(entry.due).map(due -> Due.at(due.date(), time, entry.zone(parts[1]))))
                .ifPresentOrElse(timed -> entry.due = timed, () -> entry.known("time", text));
    }
}
