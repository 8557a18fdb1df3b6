package app.canopy.transfer.read.json;

import app.canopy.schedule.Due;
import app.canopy.transfer.read.FormatReader;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.FieldValues;
import java.time.LocalDate;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;

/** The output of {@code task export}. A recurring task is there as a template and as the instances made from it. */
public final class TaskwarriorReader implements FormatReader {

    private static final Set<String> USED = Set.of(
            "id",
            "uuid",
            "description",
            "status",
            "entry",
            "modified",
            "end",
            "due",
            "priority",
            "project",
            "tags",
            "annotations",
            "recur",
            "rtype",
            "parent",
            "mask",
            "imask",
            "urgency");

    private record Series(TaskEntry entry, String project, String recur) {}

    private final Map<String, Series> templates = new LinkedHashMap<>();
    private final Map<String, Series> latestOpen = new HashMap<>();

    @Override
    public void read(String text, ParseState state) {
        JsonStream.forEachRoot(text, json -> take(json.object(), state));
        // Only one task of a series carries the repeat, or completing each would start a series of its own.
        latestOpen.values().forEach(instance -> instance.entry().repeat(instance.recur(), false));
        templates.forEach((uuid, template) -> {
            if (latestOpen.containsKey(uuid)) {
                state.warn(template.entry().line, "template", template.entry().title);
            } else {
                template.entry().repeat(template.recur(), false);
                state.list(template.project()).add(template.entry());
            }
        });
    }

    private void take(JsonStream.Fields task, ParseState state) {
        String status = task.text("status").toLowerCase(Locale.ROOT);
        if (status.equals("deleted")) {
            state.warn(task.line(), "deleted", task.text("description"));
            return;
        }
        TaskEntry entry = entry(task, status, state);
        var series = new Series(entry, task.text("project"), task.text("recur"));
        if (status.equals("recurring")
                && templates.size() < ParseState.MAX_TASKS
                && templates.putIfAbsent(task.text("uuid"), series) == null) {
            return;
        }
        if (!state.list(series.project()).add(entry) || entry.done) {
            return;
        }
        if (task.text("parent").isEmpty()) {
            entry.repeat(series.recur(), false);
        } else {
            latestOpen.merge(
                    task.text("parent"), series, (one, other) -> dayOf(other).isBefore(dayOf(one)) ? one : other);
        }
    }

    private static TaskEntry entry(JsonStream.Fields task, String status, ParseState state) {
        TaskEntry entry = state.entry(task.line());
        entry.title = task.text("description");
        entry.done = status.equals("completed");
        if (!List.of("", "pending", "waiting", "completed", "recurring").contains(status)) {
            entry.unreadable("status", status);
        }
        entry.due(task.text("due"), state.dates, moment -> moment.dayOrTime(state.zone));
        entry.created(task.text("entry"));
        String priority = task.text("priority");
        if (!priority.isEmpty()) {
            FieldValues.priority(priority)
                    .ifPresentOrElse(read -> entry.priority = read, () -> entry.unreadable("priority", priority));
        }
        task.list("tags").forEach(tag -> entry.tags(JsonStream.Fields.flatten(tag)));
        task.list("annotations")
                .forEach(note -> entry.note(
                        note instanceof JsonStream.Fields fields
                                ? fields.text("description")
                                : JsonStream.Fields.flatten(note)));
        entry.known("completed", task.text("end"));
        task.keepOthers(entry, USED);
        return entry;
    }

    private static LocalDate dayOf(Series series) {
        Due due = series.entry().due;
        return due == null ? LocalDate.MIN : due.date();
    }
}
