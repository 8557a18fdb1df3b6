package app.canopy.change;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.LIST_ACTION;

import app.canopy.platform.db.Database;
import app.canopy.platform.jobs.Chore;
import java.time.Clock;
import java.time.Duration;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/**
 * Drops the actions that are older than {@link #KEPT}. The last of a list's old actions stays, with no entries, as the
 * start of its log, so that a cursor which is up to date stays good however quiet the list is.
 */
@Service
public class LogPruning implements Chore {

    public static final Duration KEPT = Duration.ofDays(90);

    /** On SQLite every other writer waits for each transaction. */
    private static final int ROWS_AT_ONCE = 5_000;

    private final Database database;
    private final Clock clock;

    LogPruning(Database database, Clock clock) {
        this.database = database;
        this.clock = clock;
    }

    @Override
    public void run() {
        database.sql()
                .select(LIST_ACTION.LIST_ID, DSL.max(LIST_ACTION.REVISION))
                .from(LIST_ACTION)
                .where(
                        LIST_ACTION.MADE_AT.lt(clock.instant().minus(KEPT)),
                        LIST_ACTION.KIND.ne(ActionKind.START.name()))
                .groupBy(LIST_ACTION.LIST_ID)
                .fetch()
                .forEach(old -> prune(old.value1(), old.value2()));
    }

    /** The actions go before their entries, so that no cursor is accepted whose entries are missing. */
    private void prune(UUID list, long start) {
        deleteUpTo(LIST_ACTION, LIST_ACTION.LIST_ID.eq(list), LIST_ACTION.REVISION, start - 1);
        deleteUpTo(CHANGE_ENTRY, CHANGE_ENTRY.LIST_ID.eq(list), CHANGE_ENTRY.REVISION, start);
        database.write(transaction -> transaction
                .sql()
                .update(LIST_ACTION)
                .set(LIST_ACTION.KIND, ActionKind.START.name())
                .setNull(LIST_ACTION.ACTOR_ID)
                .where(LIST_ACTION.LIST_ID.eq(list), LIST_ACTION.REVISION.eq(start))
                .execute());
    }

    /** From the oldest, whole revisions at a time. */
    private void deleteUpTo(Table<?> table, Condition ofList, Field<Long> revision, long last) {
        long reached;
        do {
            reached = database.writeResult(transaction -> {
                long end = transaction
                        .sql()
                        .select(revision)
                        .from(table)
                        .where(ofList, revision.le(last))
                        .orderBy(revision)
                        .limit(1)
                        .offset(ROWS_AT_ONCE)
                        .fetchOptional(revision)
                        .orElse(last);
                transaction
                        .sql()
                        .deleteFrom(table)
                        .where(ofList, revision.le(end))
                        .execute();
                return end;
            });
        } while (reached < last);
    }
}
