package app.canopy.task.store;

import static app.canopy.schema.Tables.TASK;

import app.canopy.platform.db.Transaction;
import java.sql.Connection;
import java.sql.PreparedStatement;
import java.sql.SQLException;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.UUID;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/**
 * Rows for one JDBC batch into a list that nobody can see yet. They are made before the transaction, which then only has
 * to write them, and are logged when {@link BulkWriter#publish} makes them appear.
 */
public final class StagedTasks {

    private static final String INSERT_TAG = "insert into task_tag (task_id, tag) values (?, ?)";

    private final UUID importId;
    private final Instant now;
    private final List<String> columns = new ArrayList<>();
    private final List<List<@Nullable Object>> tasks = new ArrayList<>();
    private final List<List<@Nullable Object>> tags = new ArrayList<>();

    public StagedTasks(UUID importId, Instant now) {
        this.importId = importId;
        this.now = now;
    }

    /** Every task gives the same columns in the same order. */
    public void add(StoredTask task) {
        var values = new ArrayList<@Nullable Object>(columns.size());
        var row = new TaskField.Row() {
            @Override
            public <V> void set(Field<V> column, @Nullable V value) {
                if (tasks.isEmpty()) {
                    columns.add(column.getName());
                }
                values.add(value instanceof Instant time ? (Object) time.toEpochMilli() : value);
            }
        };
        task.updatedAt(now).writeWhole(row);
        row.set(TASK.IMPORT_ID, importId);
        tasks.add(values);
        task.get(TaskField.TAGS).forEach(tag -> tags.add(Arrays.asList(task.id(), tag)));
    }

    public void insert(Transaction transaction) {
        String insertTask = "insert into task (%s) values (%s)"
                .formatted(String.join(", ", columns), String.join(", ", Collections.nCopies(columns.size(), "?")));
        transaction.sql().connection(connection -> {
            insert(connection, insertTask, tasks);
            insert(connection, INSERT_TAG, tags);
        });
    }

    /** Takes back the rows past a position, after an import has failed. */
    public static void discard(Transaction transaction, UUID staged, long after) {
        transaction
                .sql()
                .deleteFrom(TASK)
                .where(TASK.LIST_ID.eq(staged), TASK.POSITION.gt(after))
                .execute();
    }

    private static void insert(Connection connection, String sql, List<List<@Nullable Object>> rows)
            throws SQLException {
        try (PreparedStatement statement = connection.prepareStatement(sql)) {
            for (List<@Nullable Object> row : rows) {
                for (int column = 0; column < row.size(); column++) {
                    statement.setObject(column + 1, row.get(column));
                }
                statement.addBatch();
            }
            statement.executeBatch();
        }
    }
}
