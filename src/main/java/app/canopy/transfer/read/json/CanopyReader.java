package app.canopy.transfer.read.json;

import app.canopy.list.Colour;
import app.canopy.platform.Refusal;
import app.canopy.schedule.Due;
import app.canopy.task.FlatTask;
import app.canopy.task.Limits;
import app.canopy.transfer.read.FormatReader;
import app.canopy.transfer.read.ListBuilder;
import app.canopy.transfer.read.ParseState;
import app.canopy.transfer.read.TaskEntry;
import app.canopy.transfer.read.value.Dates;
import app.canopy.transfer.read.value.FieldValues;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Canopy's own JSON export. */
public final class CanopyReader implements FormatReader {

    private static final Set<String> USED = Set.of(
            "id",
            "parentid",
            "title",
            "notes",
            "done",
            "duedate",
            "duetime",
            "timezone",
            "repeat",
            "repeatanchor",
            "repeatfromcompletion",
            "priority",
            "tags",
            "quantity",
            "unitprice",
            "currency",
            "assignee",
            "createdat",
            "updatedat",
            "completedat");

    @Override
    public void read(String text, ParseState state) {
        JsonStream.forEachRoot(
                text,
                json -> json.object(Set.of("lists"), () -> {
                    ListBuilder builder = state.newList();
                    builder.keptIfEmpty = true;
                    JsonStream.Fields list =
                            json.object(Set.of("tasks"), () -> builder.add(task(json.object(), state)));
                    builder.name(list.text("name"));
                    builder.inbox = FieldValues.isTrue(list.text("inbox"));
                    builder.archived = FieldValues.isTrue(list.text("archived"));
                    builder.currency =
                            FieldValues.currency(list.text("currency")).orElse(null);
                    builder.colour = Stream.of(Colour.values())
                            .filter(colour -> colour.name().equalsIgnoreCase(list.text("colour")))
                            .findFirst()
                            .orElse(builder.colour);
                }));
    }

    private static TaskEntry task(JsonStream.Fields task, ParseState state) {
        TaskEntry entry = state.entry(task.line());
        entry.key = task.text("id");
        entry.parentKey = task.text("parentid");
        entry.title = task.text("title");
        entry.note(task.raw("notes"));
        entry.created(task.text("createdat"));
        entry.completed(task.text("completedat"));
        task.list("tags").forEach(tag -> entry.tag(JsonStream.Fields.flatten(tag)));
        entry.due(task.text("duedate"), state.dates, moment -> moment.dayOrTime(state.zone));
        entry.repeat(task.text("repeat"), FieldValues.isTrue(task.text("repeatfromcompletion")));
        take(task, "done", "status", entry, FieldValues::done, done -> entry.done = done);
        entry.assignee = task.text("assignee").isEmpty() ? null : task.text("assignee");
        take(task, "priority", "priority", entry, FieldValues::priority, priority -> entry.priority = priority);
        take(
                task,
                "duetime",
                "time",
                entry,
                text -> Dates.time(text)
                        .flatMap(time -> Optional.ofNullable(entry.due)
                                .map(due -> Due.at(due.date(), time, entry.zone(task.text("timezone"))))),
                due -> entry.due = due);
        take(
                task,
                "repeatanchor",
                "start",
                entry,
                text -> state.dates.read(text, task.line()).map(moment -> Due.on(moment.date())),
                day -> entry.anchor = day.date());
        take(
                task,
                "quantity",
                "quantity",
                entry,
                text -> FieldValues.integer(text).filter(count -> count >= 1 && count <= Limits.QUANTITY),
                count -> entry.quantity = count);
        take(
                task,
                "unitprice",
                "price",
                entry,
                text -> FieldValues.currency(task.text("currency"))
                        .map(currency -> new FlatTask.Price(Long.parseLong(FieldValues.whole(text)), currency)),
                price -> entry.price = price);
        task.keepOthers(entry, USED);
        return entry;
    }

    private static <T> void take(
            JsonStream.Fields task,
            String name,
            String label,
            TaskEntry entry,
            Function<String, Optional<T>> reader,
            Consumer<T> field) {
        String text = task.text(name);
        try {
            if (!text.isEmpty()) {
                reader.apply(text).ifPresentOrElse(field, () -> entry.unreadable(label, text));
            }
        } catch (Refusal | NumberFormatException outOfRange) {
            entry.unreadable(label, text);
        }
    }
}
