package app.canopy.change;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.LIST_ACTION;
import static java.util.Objects.requireNonNull;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import org.jooq.DSLContext;
import org.jooq.Field;
import org.jooq.InsertOnDuplicateStep;
import org.jooq.Record1;
import org.jooq.Record3;
import org.jooq.Select;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.jspecify.annotations.Nullable;

/** Appends one action to the log, in the transaction of its changes. The caller holds the lock of each list. */
public final class LogWriter {

    private static final int ROWS_AT_ONCE = 200;

    private static final List<Field<?>> ENTRY_COLUMNS = List.of(
            CHANGE_ENTRY.LIST_ID,
            CHANGE_ENTRY.REVISION,
            CHANGE_ENTRY.ENTITY_ID,
            CHANGE_ENTRY.FIELD,
            CHANGE_ENTRY.ENTITY,
            CHANGE_ENTRY.OLD_VALUE,
            CHANGE_ENTRY.NEW_VALUE);

    private record Key(Revision revision, UUID entity, String field) {}

    private final DSLContext sql;
    private final Action action;
    private final Map<Key, Entry> waiting = new LinkedHashMap<>();
    private final Set<Revision> made = new LinkedHashSet<>();

    public LogWriter(DSLContext sql, Action action) {
        this.sql = sql;
        this.action = action;
    }

    /** A field that changes twice in an action keeps its first value before and its last value after. */
    public void note(Revision revision, Entry entry) {
        made.add(revision);
        waiting.merge(
                new Key(revision, entry.id(), entry.field()),
                entry,
                (first, last) -> new Entry(last.entity(), last.id(), last.field(), first.before(), last.after()));
        if (waiting.size() >= ROWS_AT_ONCE) {
            flush();
        }
    }

    /**
     * Has the database note one field of any number of tasks, none of which passes through Java.
     *
     * @param changes the id, the value before and the value after of each
     * @return how many there were
     */
    public int noteAll(Revision revision, String field, Select<Record3<UUID, String, String>> changes) {
        flush();
        Table<?> rows = changes.asTable("changes");
        int count = keepingFirstBefore(sql.insertInto(CHANGE_ENTRY, ENTRY_COLUMNS)
                .select(DSL.select(List.of(
                                DSL.val(revision.list()),
                                DSL.val(revision.number()),
                                requireNonNull(rows.field(0)),
                                DSL.val(field),
                                DSL.val(Entity.TASK.name()),
                                requireNonNull(rows.field(1)),
                                requireNonNull(rows.field(2))))
                        .from(rows)));
        if (count > 0) {
            made.add(revision);
        }
        return count;
    }

    /** Takes the values out of every entry about these entities, in any list. Their ids stay, for the feed. */
    public void eraseValues(Select<Record1<UUID>> entities) {
        flush();
        sql.update(CHANGE_ENTRY)
                .setNull(CHANGE_ENTRY.OLD_VALUE)
                .setNull(CHANGE_ENTRY.NEW_VALUE)
                .where(CHANGE_ENTRY.ENTITY_ID.in(entities))
                .execute();
    }

    /** Takes one value out of every entry of a field. It reads the whole log, so it is for rare events. */
    public void eraseValue(String field, String value) {
        flush();
        for (Field<String> column : List.of(CHANGE_ENTRY.OLD_VALUE, CHANGE_ENTRY.NEW_VALUE)) {
            sql.update(CHANGE_ENTRY)
                    .setNull(column)
                    .where(CHANGE_ENTRY.FIELD.eq(field), column.eq(value))
                    .execute();
        }
    }

    /** For a list that is about to be erased, whose log goes with it. */
    public void abandon(Revision revision) {
        flush();
        made.remove(revision);
    }

    public boolean has(Revision revision) {
        return made.contains(revision);
    }

    public boolean isEmpty() {
        return made.isEmpty();
    }

    /** Returns a revision for each list that has an entry. With none, nothing is logged. */
    public Set<Revision> finish() {
        flush();
        if (!made.isEmpty()) {
            var rows = sql.insertInto(
                    LIST_ACTION,
                    LIST_ACTION.LIST_ID,
                    LIST_ACTION.REVISION,
                    LIST_ACTION.ACTION_ID,
                    LIST_ACTION.KIND,
                    LIST_ACTION.DIRECTION,
                    LIST_ACTION.ACTOR_ID,
                    LIST_ACTION.TURN,
                    LIST_ACTION.MADE_AT,
                    LIST_ACTION.FIRST_AT,
                    LIST_ACTION.STATE);
            for (Revision revision : made) {
                rows = rows.values(
                        DSL.val(revision.list()),
                        DSL.val(revision.number()),
                        DSL.val(action.id()),
                        DSL.val(action.kind().name()),
                        DSL.val(action.direction().name()),
                        DSL.val(action.actor().orElse(null), LIST_ACTION.ACTOR_ID),
                        action.actor().map(LogWriter::nextTurn).orElse(DSL.inline(0L)),
                        DSL.val(action.at(), LIST_ACTION.MADE_AT),
                        DSL.val(action.firstAt(), LIST_ACTION.FIRST_AT),
                        DSL.val(ActionState.STANDING.name()));
            }
            rows.execute();
        }
        return made;
    }

    private static Field<Long> nextTurn(UUID actor) {
        return DSL.field(DSL.select(
                        DSL.coalesce(DSL.max(LIST_ACTION.TURN), DSL.inline(0L)).plus(DSL.inline(1L)))
                .from(LIST_ACTION)
                .where(LIST_ACTION.ACTOR_ID.eq(actor)));
    }

    private void flush() {
        if (waiting.isEmpty()) {
            return;
        }
        var rows = sql.insertInto(CHANGE_ENTRY, ENTRY_COLUMNS);
        for (Map.Entry<Key, Entry> each : waiting.entrySet()) {
            Revision revision = each.getKey().revision();
            Entry entry = each.getValue();
            rows = rows.values(Arrays.<@Nullable Object>asList(
                    revision.list(),
                    revision.number(),
                    entry.id(),
                    entry.field(),
                    entry.entity().name(),
                    entry.before(),
                    entry.after()));
        }
        keepingFirstBefore(rows);
        waiting.clear();
    }

    private static int keepingFirstBefore(InsertOnDuplicateStep<?> insert) {
        return insert.onConflict(
                        CHANGE_ENTRY.LIST_ID, CHANGE_ENTRY.REVISION, CHANGE_ENTRY.ENTITY_ID, CHANGE_ENTRY.FIELD)
                .doUpdate()
                .set(CHANGE_ENTRY.NEW_VALUE, DSL.excluded(CHANGE_ENTRY.NEW_VALUE))
                .execute();
    }
}
