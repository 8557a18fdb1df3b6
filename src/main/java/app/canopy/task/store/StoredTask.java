package app.canopy.task.store;

import static app.canopy.schema.Tables.TASK;

import app.canopy.task.FlatTask;
import app.canopy.task.Folding;
import app.canopy.task.TaskDetails;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Record;

/** A task as it is stored, the same for every viewer: a value for each {@link TaskField}. It never changes. */
public final class StoredTask {

    private final UUID id;
    private final Instant createdAt;
    private final Optional<Instant> updatedAt;
    private final Object[] values;

    private StoredTask(UUID id, Instant createdAt, Optional<Instant> updatedAt, Object[] values) {
        this.id = id;
        this.createdAt = createdAt;
        this.updatedAt = updatedAt;
        this.values = values;
    }

    /** An open task with nothing set. */
    public static StoredTask blank(UUID id, Place place, Instant createdAt) {
        Object[] values = new Object[TaskField.ALL.size()];
        for (TaskField<?> field : TaskField.ALL) {
            values[field.index()] = field == TaskField.PLACE ? place : field.parse(null);
        }
        return new StoredTask(id, createdAt, Optional.empty(), values);
    }

    static StoredTask read(Record row) {
        return new StoredTask(
                row.get(TASK.ID),
                row.get(TASK.CREATED_AT),
                Optional.ofNullable(row.get(TASK.UPDATED_AT)),
                TaskField.ALL.stream().map(field -> field.read(row)).toArray());
    }

    public UUID id() {
        return id;
    }

    @SuppressWarnings("unchecked") // Only with() and the field itself put a value at its index.
    public <T> T get(TaskField<T> field) {
        return (T) values[field.index()];
    }

    public <T> StoredTask with(TaskField<T> field, T value) {
        Object[] changed = values.clone();
        changed[field.index()] = value;
        return new StoredTask(id, createdAt, updatedAt, changed);
    }

    public Place place() {
        return get(TaskField.PLACE);
    }

    public UUID list() {
        return place().list();
    }

    public boolean done() {
        return get(TaskField.COMPLETION).done();
    }

    public boolean isPresent() {
        return get(TaskField.DELETION).isEmpty();
    }

    public TaskDetails.Times times() {
        return new TaskDetails.Times(
                createdAt, updatedAt, get(TaskField.COMPLETION).at());
    }

    /** A price counts only in a list of its currency. */
    public Optional<Long> priceIn(Optional<Currency> currency) {
        return get(TaskField.PRICE)
                .filter(price -> currency.equals(Optional.of(price.currency())))
                .map(FlatTask.Price::minorUnits);
    }

    StoredTask updatedAt(Instant now) {
        return new StoredTask(id, createdAt, Optional.of(now), values);
    }

    /** Gives the columns of some fields, and those that are worked out from them. */
    void write(List<TaskField<?>> fields, TaskField.Row row) {
        fields.forEach(field -> field.write(this, row));
        row.set(TASK.UPDATED_AT, updatedAt.orElse(null));
        if (fields.contains(TaskField.TITLE) || fields.contains(TaskField.NOTES)) {
            String title = get(TaskField.TITLE);
            String folded = searchText();
            SearchBits bits = SearchBits.of(folded);
            row.set(TASK.TITLE_HASH, Folding.withoutCase(title).hashCode());
            row.set(TASK.SEARCH_TEXT, folded);
            row.set(TASK.SEARCH_BITS_1, bits.first());
            row.set(TASK.SEARCH_BITS_2, bits.second());
        }
    }

    void writeWhole(TaskField.Row row) {
        row.set(TASK.ID, id);
        row.set(TASK.CREATED_AT, createdAt);
        write(TaskField.ALL, row);
    }

    public String searchText() {
        return Folding.forSearch(get(TaskField.TITLE) + "\n" + get(TaskField.NOTES));
    }
}
