package app.canopy.task;

import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** Checked rows for one JDBC batch. They are made before the transaction, which then only has to write them. */
final class BulkRows {

    /** Leaves room for moves between any two tasks, as {@link Positions} does. */
    static final long GAP = 1L << 32;

    private static final String INSERT_TASK = """
            insert into task (id, list_id, parent_id, title, title_hash, notes, search_text, done, position, priority,
                due_date, due_time, due_zone, due_day, due_at, repeat_rule, repeat_on_done, repeat_anchor,
                assignee_id, quantity, unit_price, price_currency, created_at, import_id, search_bits_1,
                search_bits_2)
            values (?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?, ?)""";
    private static final String INSERT_TAG = "insert into task_tag (task_id, tag) values (?, ?)";

    private final UUID list;
    private final UUID mark;
    private final Map<String, UUID> members;
    private final Instant now;
    private final List<@Nullable Object[]> tasks = new ArrayList<>();
    private final List<@Nullable Object[]> tags = new ArrayList<>();
    private final Map<List<String>, List<String>> checkedTags = new HashMap<>();

    BulkRows(UUID list, UUID mark, Map<String, UUID> members, Instant now) {
        this.list = list;
        this.mark = mark;
        this.members = members;
        this.now = now;
    }

    void add(FlatTask task, int place) {
        if (task.depth() > Limits.SUBTASK_DEPTH) {
            throw Refusal.invalid("subtasks.tooDeep", Limits.SUBTASK_DEPTH);
        }
        String title = Limits.title(task.title());
        String notes = notesOf(task);
        String folded = Folding.forSearch(title + "\n" + notes);
        SearchBits bits = SearchBits.of(folded);
        Optional<Due> due = task.due();
        tasks.add(new @Nullable Object[] {
            task.id(),
            list,
            task.parent().orElse(null),
            title,
            Folding.withoutCase(title).hashCode(),
            notes,
            folded,
            task.done(),
            place * GAP,
            task.priority().name(),
            due.map(Due::date).map(LocalDate::toString).orElse(null),
            due.map(Due::time).map(LocalTime::toString).orElse(null),
            due.map(Due::zone).map(ZoneId::getId).orElse(null),
            due.map(Due::date).map(LocalDate::toEpochDay).orElse(null),
            due.flatMap(Due::instant).map(Instant::toEpochMilli).orElse(null),
            task.repeat().map(Repeat::rule).orElse(null),
            task.repeat().map(Repeat::fromCompletion).orElse(false),
            task.schedule().map(Schedule::anchor).map(LocalDate::toString).orElse(null),
            task.assignee().map(members::get).orElse(null),
            Limits.quantity(task.quantity()),
            task.unitPrice().map(FlatTask.Price::minorUnits).orElse(null),
            task.unitPrice().map(price -> price.currency().getCurrencyCode()).orElse(null),
            task.createdAt().orElse(now).toEpochMilli(),
            mark,
            bits.first(),
            bits.second()
        });
        for (String tag : checkedTags.computeIfAbsent(task.tags(), given -> Limits.tags(given.stream()))) {
            tags.add(new @Nullable Object[] {task.id(), tag});
        }
    }

    void insert(Connection connection) throws SQLException {
        insert(connection, INSERT_TASK, tasks);
        insert(connection, INSERT_TAG, tags);
    }

    /** An assignee who is not on the list is named in the notes instead, if there is room. */
    private String notesOf(FlatTask task) {
        String notes = task.assignee()
                .filter(name -> !members.containsKey(name))
                .map(name -> task.notes() + (task.notes().isEmpty() ? "@" : "\n\n@") + name)
                .filter(longer -> TypedText.length(longer) <= Limits.NOTES_LENGTH)
                .orElse(task.notes());
        return notes.isEmpty() ? "" : Limits.notes(notes);
    }

    private static void insert(Connection connection, String sql, List<@Nullable Object[]> rows) throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (@Nullable Object[] row : rows) {
                for (int column = 0; column < row.length; column++) {
                    statement.setObject(column + 1, row[column]);
                }
                statement.addBatch();
            }
            statement.executeBatch();
        }
    }
}
