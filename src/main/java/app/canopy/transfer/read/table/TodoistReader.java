package app.canopy.transfer.read.table;

import app.canopy.schedule.Due;
import app.canopy.schedule.Schedule;
import app.canopy.transfer.read.DayOrder;
import app.canopy.transfer.read.FormatReader;
import app.canopy.transfer.read.Indents;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.Dates;
import app.canopy.transfer.read.value.FieldValues;
import app.canopy.transfer.read.value.Strings;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Todoist's CSV, whose rows are tasks, sections and notes. */
public final class TodoistReader implements FormatReader {

    private static final Set<String> USED = Set.of(
            "type",
            "content",
            "description",
            "priority",
            "indent",
            "date",
            "datelang",
            "timezone",
            "deadline",
            "deadlinelang",
            "duration",
            "durationunit",
            "iscollapsed");
    private static final Pattern LABEL = Pattern.compile("(?:^| )@([\\p{L}\\p{N}_]\\S*)");
    private static final Pattern FROM_COMPLETION = Pattern.compile("(?i)^(every|tous|toutes|chaque|cada)!");

    private final Table table;
    private final Indents indents = new Indents();
    private String section = "";
    private @Nullable TaskEntry last;

    public TodoistReader(Table table) {
        this.table = table;
    }

    @Override
    public void read(String text, ParseState state) {
        var dates = new DayOrder(
                state, () -> table.rows().map(row -> table.get(row, "date") + " " + table.get(row, "deadline")));
        table.warnOfRowsAbove(state);
        table.forEach(state, row -> {
            String type = Strings.key(table.get(row, "type"));
            String content = table.get(row, "content");
            if (type.equals("task") || (type.isEmpty() && !content.isEmpty())) {
                task(row, state, dates);
            } else if (type.equals("section")) {
                section = content;
                last = null;
                indents.reset();
            } else if (type.equals("note") && last != null) {
                last.note(content);
            } else {
                state.warn(row.line(), "notATask", row.text());
            }
        });
    }

    private void task(Row row, ParseState state, DayOrder dates) {
        TaskEntry entry = state.entry(row.line());
        String content = table.get(row, "content");
        LABEL.matcher(content).results().forEach(label -> entry.tag(label.group(1)));
        String title = LABEL.matcher(content).replaceAll("");
        entry.title = title.isBlank() ? content : title;
        entry.note(table.get(row, "description"));
        String priority = table.get(row, "priority");
        if (!priority.isEmpty()) {
            FieldValues.priority(priority)
                    .ifPresentOrElse(read -> entry.priority = read, () -> entry.unreadable("priority", priority));
        }
        String date = table.get(row, "date");
        String deadline = table.get(row, "deadline");
        schedule(date.isEmpty() ? deadline : date, entry.zone(table.get(row, "timezone")), entry, state, dates);
        entry.known("deadline", date.isEmpty() ? "" : deadline);
        entry.known("section", section);
        String duration = table.get(row, "duration");
        entry.known("duration", duration.isEmpty() ? "" : duration + " " + table.get(row, "durationunit"));
        table.keepOthers(row, entry, USED);
        last = state.list("").add(entry) ? entry : null;
        if (last != null) {
            indents.place(entry, FieldValues.integer(table.get(row, "indent")).orElse(1));
        }
    }

    private static void schedule(String date, ZoneId zone, TaskEntry entry, ParseState state, DayOrder dates) {
        Matcher marked = FROM_COMPLETION.matcher(date);
        boolean fromCompletion = marked.find();
        Optional<Schedule> inWords = date.isEmpty() || Dates.isDate(date)
                ? Optional.empty()
                : state.phrases.schedule(marked.replaceFirst("$1"));
        inWords.ifPresentOrElse(
                read -> {
                    LocalTime time = read.due().time();
                    entry.due = time == null ? read.due() : Due.at(read.due().date(), time, zone);
                    entry.repeat = Optional.ofNullable(read.repeat())
                            .map(repeat -> repeat.countedFromCompletion(fromCompletion))
                            .orElse(null);
                },
                () -> entry.due(date, dates, moment -> moment.dayOrTime(zone)));
    }
}
