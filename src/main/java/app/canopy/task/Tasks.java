package app.canopy.task;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.list.Tally;
import app.canopy.list.TaskList;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import app.canopy.schema.tables.records.TaskRecord;
import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.Records;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Writes to the stored tasks. The caller holds the lock of their list. */
final class Tasks {
    /** {@link TaskReader#PRESENT} for tasks that are found some other way. */
    static final Condition STILL_PRESENT = unindexed(TASK.DELETED_AT).isNull();

    private final DSLContext sql;

    Tasks(DSLContext sql) {
        this.sql = sql;
    }

    /**
     * The same value, for a test that must only filter. SQLite has no statistics and PostgreSQL's lag behind a large
     * change, so either may take the column's index for a short cut when it holds a whole list.
     */
    static <T> Field<T> unindexed(Field<T> column) {
        return DSL.coalesce(column, column);
    }

    UUID add(UUID list, @Nullable UUID parent, Draft draft, boolean done, long position, Instant now) {
        var row = new TaskRecord();
        row.setId(UUID.randomUUID());
        row.setListId(list);
        row.setParentId(parent);
        putText(row, draft.title(), "");
        putSchedule(row, draft.schedule());
        row.setDone(done);
        row.setPosition(position);
        row.setPriority(draft.priority().name());
        row.setQuantity(draft.quantity());
        row.setCreatedAt(now);
        sql.executeInsert(row);
        addTags(row.getId(), draft.tags());
        return row.getId();
    }

    /** Writes the columns that {@code change} sets. */
    void update(UUID id, Consumer<TaskRecord> change) {
        var row = new TaskRecord();
        change.accept(row);
        sql.executeUpdate(row, TASK.ID.eq(id));
    }

    void setText(UUID id, String title, String notes) {
        update(id, row -> putText(row, title, notes));
    }

    void setSchedule(UUID id, Optional<Schedule> schedule) {
        update(id, row -> putSchedule(row, schedule));
    }

    void setPrice(UUID id, Optional<Long> unitPrice, Currency currency) {
        update(id, row -> {
            row.setUnitPrice(unitPrice.orElse(null));
            row.setPriceCurrency(currency.getCurrencyCode());
        });
    }

    void addTags(UUID id, List<String> tags) {
        if (!tags.isEmpty()) {
            sql.insertInto(TASK_TAG, TASK_TAG.TASK_ID, TASK_TAG.TAG)
                    .valuesOfRows(tags.stream().map(tag -> DSL.row(id, tag)).toList())
                    .onConflictDoNothing()
                    .execute();
        }
    }

    void removeTag(UUID id, String tag) {
        sql.deleteFrom(TASK_TAG)
                .where(TASK_TAG.TASK_ID.eq(id), TASK_TAG.TAG.eq(tag))
                .execute();
    }

    /** Returns how many changed. */
    int setDone(Condition which, boolean done, UUID tick) {
        return sql.update(TASK)
                .set(TASK.DONE, done)
                .set(TASK.TICK_ID, tick)
                .where(which, STILL_PRESENT, TASK.DONE.eq(!done))
                .execute();
    }

    void turnBack(Condition ticked, UUID tick) {
        sql.update(TASK)
                .set(TASK.DONE, DSL.field(TASK.DONE.isFalse()))
                .set(TASK.TICK_ID, tick)
                .where(ticked)
                .execute();
    }

    int delete(Condition which, UUID deletion, Instant now) {
        return sql.update(TASK)
                .set(TASK.DELETED_AT, now)
                .set(TASK.DELETION_ID, deletion)
                .where(which, STILL_PRESENT)
                .execute();
    }

    /** Returns how many came back. */
    int restore(Condition which) {
        return sql.update(TASK)
                .setNull(TASK.DELETED_AT)
                .setNull(TASK.DELETION_ID)
                .where(which)
                .execute();
    }

    void raiseToTopLevel(Condition which) {
        sql.update(TASK).setNull(TASK.PARENT_ID).where(which).execute();
    }

    void erase(Condition which) {
        sql.deleteFrom(TASK).where(which).execute();
    }

    /** What the tasks that match add to a list, were they all present. */
    Tally tally(TaskList list, Condition which) {
        Condition open = TASK.PARENT_ID.isNull().and(TASK.DONE.isFalse());
        Condition done = TASK.PARENT_ID.isNull().and(TASK.DONE.isTrue());
        Condition priced = TASK.PRICE_CURRENCY.eq(
                list.currency().map(Currency::getCurrencyCode).orElse(""));
        Field<Long> cost = TASK.UNIT_PRICE.times(TASK.QUANTITY);
        return sql.select(
                        DSL.count(),
                        DSL.count().filterWhere(open),
                        DSL.count().filterWhere(done),
                        sum(TASK.QUANTITY, open),
                        sum(cost, open.and(priced)),
                        sum(cost, done.and(priced)))
                .from(TASK)
                .where(which)
                .fetchSingle(Records.mapping(Tally::new));
    }

    private static Field<Long> sum(Field<? extends Number> column, Condition which) {
        return DSL.coalesce(DSL.sum(column).filterWhere(which).cast(Long.class), 0L);
    }

    private static void putText(TaskRecord row, String title, String notes) {
        row.setTitle(title);
        row.setTitleHash(Folding.withoutCase(title).hashCode());
        row.setNotes(notes);
        String folded = Folding.forSearch(title + "\n" + notes);
        SearchBits bits = SearchBits.of(folded);
        row.setSearchText(folded);
        row.setSearchBits_1(bits.first());
        row.setSearchBits_2(bits.second());
    }

    private static void putSchedule(TaskRecord row, Optional<Schedule> schedule) {
        Optional<Due> due = schedule.map(Schedule::due);
        Optional<Repeat> repeat = schedule.map(Schedule::repeat);
        row.setDueDate(due.map(Due::date).map(LocalDate::toString).orElse(null));
        row.setDueDay(due.map(Due::date).map(LocalDate::toEpochDay).orElse(null));
        row.setDueTime(due.map(Due::time).map(LocalTime::toString).orElse(null));
        row.setDueZone(due.map(Due::zone).map(ZoneId::getId).orElse(null));
        row.setDueAt(due.flatMap(Due::instant).orElse(null));
        row.setRepeatRule(repeat.map(Repeat::rule).orElse(null));
        row.setRepeatOnDone(repeat.map(Repeat::fromCompletion).orElse(false));
        row.setRepeatAnchor(
                schedule.map(Schedule::anchor).map(LocalDate::toString).orElse(null));
    }
}
