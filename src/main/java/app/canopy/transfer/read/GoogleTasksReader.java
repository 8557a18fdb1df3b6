package app.canopy.transfer.read;

import app.canopy.schedule.Due;
import app.canopy.task.Priority;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Tasks.json from Google Takeout. */
final class GoogleTasksReader implements FormatReader {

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
    public void read(String text, Harvest harvest) {
        Json.forEachRoot(
                text,
                json -> json.object(Set.of("items"), () -> {
                    Supplier<Pile> pile = new Once<>(harvest::newList);
                    var seen = new HashSet<List<String>>();
                    Json.Fields list =
                            json.object(Set.of("items"), () -> task(json.object(), pile.get(), seen, harvest));
                    if (!seen.isEmpty()) {
                        pile.get().name(list.text("title"));
                    } else if (list.values().containsKey("status")) {
                        // A file of one list has its tasks where the others have lists.
                        task(list, harvest.list(""), seen, harvest);
                    }
                }));
    }

    private static void task(Json.Fields task, Pile pile, Set<List<String>> seen, Harvest harvest) {
        Entry entry = harvest.entry(task.line());
        entry.title = task.text("title");
        entry.key = task.text("id");
        if (Values.isTrue(task.text("deleted"))) {
            harvest.warn(task.line(), "deleted", entry.title);
            return;
        }
        // Different tasks can share an id, so only one that is the same all through is a copy.
        if (!seen.add(Stream.of("id", "title", "notes", "status", "due", "parent")
                        .map(task::text)
                        .toList())
                && !entry.key.isEmpty()) {
            harvest.warn(task.line(), "duplicate", entry.title);
            return;
        }
        entry.parentKey = task.text("parent");
        entry.note(task.text("notes"));
        entry.done = task.text("status").equalsIgnoreCase("completed");
        entry.priority = Values.isTrue(task.text("starred")) ? Priority.HIGH : Priority.NONE;
        entry.due(task.text("due"), harvest.dates, moment -> Due.on(moment.nearestDay(harvest.zone)));
        entry.created(task.text("created"));
        entry.known("completed", task.text("completed"));
        task.keepOthers(entry, USED);
        pile.add(entry);
    }
}
