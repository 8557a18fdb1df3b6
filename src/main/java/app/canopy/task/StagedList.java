package app.canopy.task;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.list.Colour;
import app.canopy.list.ListService;
import app.canopy.list.Lists;
import app.canopy.list.Membership;
import app.canopy.list.Tally;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.platform.db.Database;
import app.canopy.schema.tables.records.TaskListRecord;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.IntConsumer;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;
import org.jooq.impl.DSL;

/**
 * A list with no members, which holds a batch until it is complete. It is marked as deleted, so that if the server
 * stops half-way, emptying the trash clears it away.
 */
final class StagedList {

    private static final int TASKS_PER_TURN = 20_000;
    private static final int CACHE_KILOBYTES = 64 * 1024;

    private final Database database;
    private final UUID mark;
    private final List<FlatTask> tasks;
    private final TaskList staged;
    private final Optional<UUID> existing;
    private final Map<String, UUID> members;
    private Tally tally = Tally.NONE;

    StagedList(Database database, Editing editing, UUID mark, BulkTasks.Batch batch) {
        this.database = database;
        this.mark = mark;
        tasks = batch.tasks();
        Destination.NewList traits;
        Condition assignable;
        switch (batch.destination()) {
            case Destination.Existing(UUID list) -> {
                existing = Optional.of(list);
                traits = new Destination.NewList(
                        "", Colour.GREY, editing.list(list).currency(), false);
                assignable = ACCOUNT.ID.in(
                        DSL.select(LIST_MEMBER.ACCOUNT_ID).from(LIST_MEMBER).where(LIST_MEMBER.LIST_ID.eq(list)));
            }
            case Destination.NewList wanted -> {
                existing = Optional.empty();
                traits = checked(wanted);
                assignable = ACCOUNT.ID.eq(editing.actor);
            }
        }
        staged = new TaskList(
                UUID.randomUUID(),
                Optional.of(traits.name()),
                traits.colour(),
                traits.currency(),
                traits.archived(),
                Membership.OWNER);
        DSLContext sql = editing.transaction.sql();
        members = sql.select(ACCOUNT.USERNAME, ACCOUNT.ID)
                .from(ACCOUNT)
                .where(assignable)
                .fetchMap(ACCOUNT.USERNAME, ACCOUNT.ID);
        sql.executeInsert(row(editing.now));
    }

    int size() {
        return tasks.size();
    }

    void fill(Instant now, IntConsumer written) {
        for (int from = 0; from < tasks.size(); from += TASKS_PER_TURN) {
            int to = Math.min(from + TASKS_PER_TURN, tasks.size());
            var rows = new BulkRows(staged.id(), mark, members, now);
            for (int index = from; index < to; index++) {
                rows.add(tasks.get(index), index + 1);
            }
            database.write(transaction ->
                    withLargeCache(transaction.sql(), () -> transaction.sql().connection(rows::insert)));
            written.accept(to);
        }
        tally = new Tasks(database.sql()).tally(staged, TASK.LIST_ID.eq(staged.id()));
    }

    /** Returns the list in which the tasks can now be seen. */
    UUID publish(Editing editing) {
        existing.ifPresentOrElse(
                list -> withLargeCache(editing.transaction.sql(), () -> moveTo(list, editing)),
                () -> handOver(editing));
        return existing.orElse(staged.id());
    }

    /** From the end, so that subtasks go before their parents and no turn cascades far. */
    void discard() {
        // A commit that was reported as failed may have happened all the same.
        if (database.sql().fetchExists(LIST_MEMBER, LIST_MEMBER.LIST_ID.eq(staged.id()))) {
            return;
        }
        for (int kept = tasks.size() - TASKS_PER_TURN; kept > 0; kept -= TASKS_PER_TURN) {
            Condition last = TASK.LIST_ID.eq(staged.id()).and(TASK.POSITION.gt(kept * BulkRows.GAP));
            database.write(transaction -> new Tasks(transaction.sql()).erase(last));
        }
        database.write(transaction -> erase(transaction.sql()));
    }

    private void moveTo(UUID list, Editing editing) {
        DSLContext sql = editing.transaction.sql();
        long end = sql.fetchSingle(TASK_LIST, TASK_LIST.ID.eq(list)).getLastPosition();
        sql.update(TASK)
                .set(TASK.LIST_ID, list)
                .set(TASK.POSITION, TASK.POSITION.plus(end))
                .where(TASK.LIST_ID.eq(staged.id()))
                .execute();
        sql.update(TASK_LIST)
                .set(TASK_LIST.LAST_POSITION, end + tasks.size() * BulkRows.GAP)
                .where(TASK_LIST.ID.eq(list))
                .execute();
        erase(sql);
        editing.count(list, tally);
    }

    private void handOver(Editing editing) {
        DSLContext sql = editing.transaction.sql();
        sql.update(TASK_LIST)
                .setNull(TASK_LIST.DELETED_AT)
                .where(TASK_LIST.ID.eq(staged.id()))
                .execute();
        new Lists(sql).setTally(staged.id(), tally);
        int last = sql.select(DSL.coalesce(DSL.max(LIST_MEMBER.POSITION), 0))
                .from(LIST_MEMBER)
                .where(LIST_MEMBER.ACCOUNT_ID.eq(editing.actor))
                .fetchSingle()
                .value1();
        sql.insertInto(LIST_MEMBER)
                .set(LIST_MEMBER.LIST_ID, staged.id())
                .set(LIST_MEMBER.ACCOUNT_ID, editing.actor)
                .set(LIST_MEMBER.ROLE, Membership.OWNER.name())
                .set(LIST_MEMBER.POSITION, last + 1)
                .execute();
        editing.transaction.changed(TaskList.topicOf(editing.actor));
    }

    /** SQLite's usual 2 MB cannot hold the indexes of a long list, whose pages would be written again for each task. */
    private static void withLargeCache(DSLContext sql, Runnable work) {
        if (sql.family() != SQLDialect.SQLITE) {
            work.run();
            return;
        }
        int usual = sql.fetchSingle("pragma cache_size").get(0, int.class);
        sql.execute("pragma cache_size = -" + CACHE_KILOBYTES);
        try {
            work.run();
        } finally {
            sql.execute("pragma cache_size = " + usual);
        }
    }

    private void erase(DSLContext sql) {
        sql.deleteFrom(TASK_LIST).where(TASK_LIST.ID.eq(staged.id())).execute();
    }

    private TaskListRecord row(Instant now) {
        var row = new TaskListRecord();
        row.setId(staged.id());
        row.setName(staged.name().orElseThrow());
        row.setColour(staged.colour().name());
        row.setCurrency(staged.currency().map(Currency::getCurrencyCode).orElse(null));
        row.setArchived(staged.archived());
        List.of(TASK_LIST.TASK_COUNT, TASK_LIST.OPEN_COUNT, TASK_LIST.DONE_COUNT)
                .forEach(count -> row.set(count, 0));
        List.of(TASK_LIST.OPEN_QUANTITY, TASK_LIST.OPEN_COST, TASK_LIST.DONE_COST, TASK_LIST.REVISION)
                .forEach(sum -> row.set(sum, 0L));
        row.setLastPosition(tasks.size() * BulkRows.GAP);
        row.setCreatedAt(now);
        row.setDeletedAt(now);
        row.setImportId(mark);
        return row;
    }

    private static Destination.NewList checked(Destination.NewList wanted) {
        String name = TypedText.line(wanted.name());
        if (name.isEmpty()) {
            throw Refusal.invalid("listName.empty");
        }
        if (TypedText.length(name) > ListService.MAX_NAME_LENGTH) {
            throw Refusal.invalid("listName.tooLong", ListService.MAX_NAME_LENGTH);
        }
        if (wanted.currency()
                .filter(currency -> currency.getDefaultFractionDigits() < 0)
                .isPresent()) {
            throw Refusal.invalid("currency.missing");
        }
        return wanted.named(name);
    }
}
