package app.canopy.transfer.read;

import app.canopy.list.Colour;
import app.canopy.platform.Refusal;
import app.canopy.schedule.Due;
import app.canopy.task.FlatTask;
import app.canopy.task.Limits;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;

/** Canopy's own JSON export. */
final class CanopyReader implements FormatReader {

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
            "createdat");

    @Override
    public void read(String text, Harvest harvest) {
        Json.forEachRoot(
                text,
                json -> json.object(Set.of("lists"), () -> {
                    Pile pile = harvest.newList();
                    pile.keptIfEmpty = true;
                    Json.Fields list = json.object(Set.of("tasks"), () -> pile.add(task(json.object(), harvest)));
                    pile.name(list.text("name"));
                    pile.inbox = Values.isTrue(list.text("inbox"));
                    pile.archived = Values.isTrue(list.text("archived"));
                    pile.currency = Values.currency(list.text("currency")).orElse(null);
                    pile.colour = Stream.of(Colour.values())
                            .filter(colour -> colour.name().equalsIgnoreCase(list.text("colour")))
                            .findFirst()
                            .orElse(pile.colour);
                }));
    }

    private static Entry task(Json.Fields task, Harvest harvest) {
        Entry entry = harvest.entry(task.line());
        entry.key = task.text("id");
        entry.parentKey = task.text("parentid");
        entry.title = task.text("title");
        entry.note(task.raw("notes"));
        entry.created(task.text("createdat"));
        task.list("tags").forEach(tag -> entry.tag(Json.Fields.flatten(tag)));
        entry.due(task.text("duedate"), harvest.dates, moment -> moment.dayOrTime(harvest.zone));
        entry.repeat(task.text("repeat"), Values.isTrue(task.text("repeatfromcompletion")));
        take(task, "done", "status", entry, Values::done, done -> entry.done = done);
        entry.assignee = task.text("assignee").isEmpty() ? null : task.text("assignee");
        take(task, "priority", "priority", entry, Values::priority, priority -> entry.priority = priority);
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
                text -> harvest.dates.read(text, task.line()).map(moment -> Due.on(moment.date())),
                day -> entry.anchor = day.date());
        take(
                task,
                "quantity",
                "quantity",
                entry,
                text -> Values.integer(text).filter(count -> count >= 1 && count <= Limits.QUANTITY),
                count -> entry.quantity = count);
        take(
                task,
                "unitprice",
                "price",
                entry,
                text -> Values.currency(task.text("currency"))
                        .map(currency -> new FlatTask.Price(Long.parseLong(Values.whole(text)), currency)),
                price -> entry.price = price);
        task.keepOthers(entry, USED);
        return entry;
    }

    private static <T> void take(
            Json.Fields task,
            String name,
            String label,
            Entry entry,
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
