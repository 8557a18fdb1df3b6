package app.canopy.task.write;

import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.change.ActionKind;
import app.canopy.list.ListService;
import app.canopy.list.ListWriter;
import app.canopy.platform.db.Database;
import app.canopy.platform.jobs.Chore;
import app.canopy.task.store.TaskSnapshots;
import java.time.Clock;
import java.time.Instant;
import java.util.List;
import java.util.UUID;
import java.util.function.Function;
import org.jooq.Condition;
import org.jooq.Record1;
import org.springframework.stereotype.Service;

/** Erases what has been deleted for longer than it can be restored. */
@Service
public class TrashEmptier implements Chore {

    /** On SQLite every other writer waits for each transaction. */
    private static final int ERASED_AT_ONCE = 1_000;

    private final Database database;
    private final Clock clock;
    private final TaskCommands commands;

    TrashEmptier(Database database, Clock clock, TaskCommands commands) {
        this.database = database;
        this.clock = clock;
        this.commands = commands;
    }

    @Override
    public void run() {
        Instant limit = clock.instant().minus(ListService.TRASH_TIME);
        Condition expired = TASK.DELETED_AT.le(limit);
        for (UUID list : database.sql()
                .selectDistinct(TaskSnapshots.unindexed(TASK.LIST_ID))
                .from(TASK)
                .where(expired)
                .fetch(Record1::value1)) {
            erase(list, expired.and(TaskSnapshots.unindexed(TASK.LIST_ID).eq(list)));
        }
        for (UUID list : database.sql()
                .select(TASK_LIST.ID)
                .from(TASK_LIST)
                .where(TASK_LIST.DELETED_AT.le(limit))
                .fetch(TASK_LIST.ID)) {
            erase(list, TASK.LIST_ID.eq(list));
            inList(list, work -> {
                new ListWriter(work.unit).erase(list);
                return 0;
            });
        }
    }

    private void erase(UUID list, Condition which) {
        int erased;
        do {
            erased = inList(list, work -> {
                List<UUID> ids = work.unit
                        .sql()
                        .select(TASK.ID)
                        .from(TASK)
                        .where(which)
                        .limit(ERASED_AT_ONCE)
                        .fetch(TASK.ID);
                return ids.isEmpty() ? 0 : work.writer.inBulk().erase(list, TASK.ID.in(ids));
            });
        } while (erased >= ERASED_AT_ONCE);
    }

    /** The list may have gone with its owner's account meanwhile. */
    private int inList(UUID list, Function<TaskWork, Integer> erase) {
        return commands.runAsServer(ActionKind.EMPTY_TRASH, work -> {
            work.unit.lock(List.of(list));
            return work.unit.lockedLists().isEmpty() ? 0 : erase.apply(work);
        });
    }
}
