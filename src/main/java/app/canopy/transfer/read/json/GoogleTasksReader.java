package app.canopy.transfer.read.json;

import app.canopy.schedule.Due;
import app.canopy.task.Priority;
import app.canopy.transfer.read.FormatReader;
import app.canopy.transfer.read.ListBuilder;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.FieldValues;
import app.canopy.transfer.read.value.Lazy;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tasks.json from Google Takeout. */
public final class GoogleTasksReader implements FormatReader {

    private static final Set<String> USED = Set.of(
            "kind",
            "id",
            "etag",
            "title",
            "notes",
            "status",
            "due",
            "parent",
            "created",
            "updated",
            "completed",
            "selflink",
            "webviewlink",
            "task_type",
            "position",
            "hidden",
            "deleted",
            "starred");

    @Override
    public void read(String text, ParseState state) {
        JsonStream.forEachRoot(
                text,
                json -> json.object(Set.of("items"), () -> {
                    Supplier<ListBuilder> builder = new Lazy<>(state::newList);
                    var seen = new HashSet<List<String>>();
                    JsonStream.Fields list =
                            json.object(Set.of("items"), () -> task(json.object(), builder.get(), seen, state));
                    if (!seen.isEmpty()) {
                        builder.get().name(list.text("title"));
                    } else if (list.values().containsKey("status")) {
                        // A file of one list has its tasks where the others have lists.
                        task(list, state.list(""), seen, state);
                    }
                }));
    }

    private static void task(JsonStream.Fields task, ListBuilder builder, Set<List<String>> seen, ParseState state) {
        TaskEntry entry = state.entry(task.line());
        entry.title = task.text("title");
        entry.key = task.text("id");
        if (FieldValues.isTrue(task.text("deleted"))) {
            state.warn(task.line(), "deleted", entry.title);
            return;
        }
        // Different tasks can share an id, so only one that is the same all through is a copy.
        if (!seen.add(Stream.of("id", "title", "notes", "status", "due", "parent")
                        .map(task::text)
                        .toList())
                && !entry.key.isEmpty()) {
            state.warn(task.line(), "duplicate", entry.title);
            return;
        }
        entry.parentKey = task.text("parent");
        entry.note(task.text("notes"));
        entry.done = task.text("status").equalsIgnoreCase("completed");
        entry.priority = FieldValues.isTrue(task.text("starred")) ? Priority.HIGH : Priority.NONE;
        entry.due(task.text("due"), state.dates, moment -> Due.on(moment.nearestDay(state.zone)));
        entry.created(task.text("created"));
        entry.known("completed", task.text("completed"));
        task.keepOthers(entry, USED);
        builder.add(entry);
    }
}
