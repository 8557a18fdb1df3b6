package app.canopy.task.store;

import static app.canopy.schema.Tables.TASK;
import static java.util.Objects.requireNonNull;

import app.canopy.schedule.Schedule;
import app.canopy.task.FlatTask;
import app.canopy.task.Folding;
import app.canopy.task.Priority;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jooq.Field;
import org.jooq.Record;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/**
 * One field of a task: its columns, and the text that the log holds of it. Adding a constant here makes a field stored,
 * logged and, if it is one of {@link #VALUES}, undone. The names and texts are stored, so a change needs a migration.
 */
public final class TaskField<T> {

    /** The time is that at which someone else assigned the task, and is empty if the member needs no telling. */
    public record Assignment(UUID member, Optional<Instant> toTellSince) {}

    /** The Trash restores the tasks of a group together, and does not list a task with no group. */
    public record Deletion(Instant at, Optional<UUID> group) {}

    /** Takes the value of a column. */
    interface Row {
        <V> void set(Field<V> column, @Nullable V value);
    }

    private interface ToText<T> {
        @Nullable
        String of(T value);
    }

    private interface FromText<T> {
        T of(@Nullable String text);
    }

    /** The notes, or no more of them than shows that there are any. */
    static final Field<String> NOTES_READ = DSL.field(DSL.name("notes_read"), String.class);

    /** The tags, which have a table of their own, joined by commas. */
    static final Field<String> TAGS_READ = DSL.field(DSL.name("tags_read"), String.class);

    private static final List<TaskField<?>> DECLARED = new ArrayList<>();

    public static final TaskField<String> TITLE = new TaskField<>(
            "title",
            row -> row.get(TASK.TITLE),
            (title, row) -> row.set(TASK.TITLE, title),
            title -> title,
            TaskField::orEmpty);

    public static final TaskField<String> NOTES = new TaskField<>(
            "notes",
            row -> row.get(NOTES_READ),
            (notes, row) -> row.set(TASK.NOTES, notes),
            notes -> notes,
            TaskField::orEmpty);

    public static final TaskField<Optional<Schedule>> SCHEDULE = new TaskField<>(
            "schedule",
            ScheduleColumns::read,
            ScheduleColumns::write,
            schedule -> schedule.map(ScheduleColumns::asText).orElse(null),
            text -> Optional.ofNullable(text).map(ScheduleColumns::parse));

    public static final TaskField<Priority> PRIORITY = new TaskField<>(
            "priority",
            row -> Priority.valueOf(row.get(TASK.PRIORITY)),
            (priority, row) -> row.set(TASK.PRIORITY, priority.name()),
            Priority::name,
            text -> text == null ? Priority.NONE : Priority.valueOf(text));

    /** In alphabetical order. */
    public static final TaskField<List<String>> TAGS = new TaskField<>(
            "tags",
            row -> tagsIn(row.get(TAGS_READ)),
            (tags, row) -> {},
            tags -> String.join(",", tags),
            TaskField::tagsIn);

    public static final TaskField<Optional<Assignment>> ASSIGNEE = new TaskField<>(
            "assignee",
            row -> Optional.ofNullable(row.get(TASK.ASSIGNEE_ID))
                    .map(member -> new Assignment(member, Optional.ofNullable(row.get(TASK.ASSIGNED_AT)))),
            (assignment, row) -> {
                row.set(TASK.ASSIGNEE_ID, assignment.map(Assignment::member).orElse(null));
                row.set(
                        TASK.ASSIGNED_AT,
                        assignment.flatMap(Assignment::toTellSince).orElse(null));
            },
            assignment -> assignment.map(to -> to.member().toString()).orElse(null),
            text -> Optional.ofNullable(text).map(member -> new Assignment(UUID.fromString(member), Optional.empty())));

    public static final TaskField<Integer> QUANTITY = new TaskField<>(
            "quantity",
            row -> row.get(TASK.QUANTITY),
            (quantity, row) -> row.set(TASK.QUANTITY, quantity),
            String::valueOf,
            text -> text == null ? 1 : Integer.parseInt(text));

    public static final TaskField<Optional<FlatTask.Price>> PRICE = new TaskField<>(
            "price",
            row -> Optional.ofNullable(row.get(TASK.UNIT_PRICE))
                    .map(units -> new FlatTask.Price(units, Currency.getInstance(row.get(TASK.PRICE_CURRENCY)))),
            (price, row) -> {
                row.set(TASK.UNIT_PRICE, price.map(FlatTask.Price::minorUnits).orElse(null));
                row.set(
                        TASK.PRICE_CURRENCY,
                        price.map(each -> each.currency().getCurrencyCode()).orElse(null));
            },
            price -> price.map(each -> each.currency().getCurrencyCode() + each.minorUnits())
                    .orElse(null),
            text -> Optional.ofNullable(text)
                    .map(price -> new FlatTask.Price(
                            Long.parseLong(price.substring(3)), Currency.getInstance(price.substring(0, 3)))));

    /** Logged as null while open, else as the time of completion, or as "" where that is not known. */
    public static final TaskField<Completion> COMPLETION = new TaskField<>(
            "done",
            row -> new Completion(row.get(TASK.DONE), Optional.ofNullable(row.get(TASK.COMPLETED_AT))),
            (completion, row) -> {
                row.set(TASK.DONE, completion.done());
                row.set(TASK.COMPLETED_AT, completion.at().orElse(null));
            },
            completion ->
                    completion.done() ? completion.at().map(TaskField::millis).orElse("") : null,
            text -> new Completion(text != null, instantIn(text)));

    public static final TaskField<Place> PLACE = new TaskField<>(
            "place",
            row -> new Place(
                    row.get(TASK.LIST_ID), Optional.ofNullable(row.get(TASK.PARENT_ID)), row.get(TASK.POSITION)),
            (place, row) -> {
                row.set(TASK.LIST_ID, place.list());
                row.set(TASK.PARENT_ID, place.parent().orElse(null));
                row.set(TASK.POSITION, place.position());
            },
            Place::asText,
            text -> Place.parse(requireNonNull(text)));

    public static final TaskField<Optional<Deletion>> DELETION = new TaskField<>(
            "deleted",
            row -> Optional.ofNullable(row.get(TASK.DELETED_AT))
                    .map(at -> new Deletion(at, Optional.ofNullable(row.get(TASK.DELETION_ID)))),
            (deletion, row) -> {
                row.set(TASK.DELETED_AT, deletion.map(Deletion::at).orElse(null));
                row.set(TASK.DELETION_ID, deletion.flatMap(Deletion::group).orElse(null));
            },
            deletion -> deletion.map(each -> millis(each.at())).orElse(null),
            text -> instantIn(text).map(at -> new Deletion(at, Optional.empty())));

    /** The fields that concern no other task, which Undo simply sets back. */
    public static final List<TaskField<?>> VALUES =
            List.of(TITLE, NOTES, SCHEDULE, PRIORITY, TAGS, ASSIGNEE, QUANTITY, PRICE);

    static final List<TaskField<?>> ALL = List.copyOf(DECLARED);

    private final int index;
    private final String name;
    private final Function<Record, T> read;
    private final BiConsumer<T, Row> write;
    private final ToText<T> toText;
    private final FromText<T> fromText;

    private TaskField(
            String name, Function<Record, T> read, BiConsumer<T, Row> write, ToText<T> toText, FromText<T> fromText) {
        this.name = name;
        this.read = read;
        this.write = write;
        this.toText = toText;
        this.fromText = fromText;
        index = DECLARED.size();
        DECLARED.add(this);
    }

    /** What the log calls it. */
    public String name() {
        return name;
    }

    /** The task's value as the log holds it. */
    public @Nullable String logged(StoredTask task) {
        return toText.of(task.get(this));
    }

    public T parse(@Nullable String logged) {
        return fromText.of(logged);
    }

    int index() {
        return index;
    }

    T read(Record row) {
        return read.apply(row);
    }

    void write(StoredTask task, Row row) {
        write.accept(task.get(this), row);
    }

    private static String orEmpty(@Nullable String text) {
        return text == null ? "" : text;
    }

    private static List<String> tagsIn(@Nullable String joined) {
        return orEmpty(joined).isEmpty()
                ? List.of()
                : Stream.of(orEmpty(joined).split(",", -1))
                        .sorted(Folding.ALPHABETICAL)
                        .toList();
    }

    static String millis(Instant time) {
        return String.valueOf(time.toEpochMilli());
    }

    private static Optional<Instant> instantIn(@Nullable String millis) {
        return Optional.of(orEmpty(millis))
                .filter(text -> !text.isEmpty())
                .map(text -> Instant.ofEpochMilli(Long.parseLong(text)));
    }
}
