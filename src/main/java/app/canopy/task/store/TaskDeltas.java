package app.canopy.task.store;

import static app.canopy.schema.Tables.TASK;

import app.canopy.change.ChangeLog;
import app.canopy.change.Entry;
import app.canopy.change.Revision;
import app.canopy.list.Lists;
import app.canopy.list.LockedList;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.db.Database;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;
import org.springframework.util.function.SingletonSupplier;

/**
 * The deltas of the latest revisions. This server reads each from the log at most once, however many tabs ask, and not
 * at all if its writer has handed it in.
 */
@Service
public class TaskDeltas {

    /** Tabs ask within moments, and one that asks later only causes another read. */
    private static final int KEPT = 256;

    private final Database database;
    private final LinkedHashMap<Revision, Supplier<Optional<TaskDelta>>> latest = new LinkedHashMap<>();

    TaskDeltas(Database database) {
        this.database = database;
    }

    /** Empty after a bulk action, and unless the user could read the list when the delta was made. */
    public Optional<TaskDelta> of(UUID actor, Revision revision) {
        return held(revision, SingletonSupplier.of(() -> read(revision)))
                .get()
                .filter(delta -> delta.list().seenBy(actor).isPresent());
    }

    /** If the transaction then fails, nobody hears of the revision, and so nobody asks. */
    public void handIn(UnitOfWork work, TaskWriter writer) {
        writer.written().ifPresent(tasks -> {
            for (LockedList list : work.lockedLists()) {
                var own = new HashMap<UUID, Optional<TaskSnapshot>>();
                tasks.stream()
                        .filter(task -> task.stored().list().equals(list.id()))
                        .forEach(task -> own.put(task.id(), Optional.of(task)));
                Optional<TaskDelta> delta = Optional.of(new TaskDelta(list.stored(), own));
                held(list.next(), () -> delta);
            }
        });
    }

    private synchronized Supplier<Optional<TaskDelta>> held(
            Revision revision, Supplier<Optional<TaskDelta>> otherwise) {
        Supplier<Optional<TaskDelta>> delta = latest.computeIfAbsent(revision, key -> otherwise);
        if (latest.size() > KEPT) {
            latest.pollFirstEntry();
        }
        return delta;
    }

    private Optional<TaskDelta> read(Revision revision) {
        DSLContext sql = database.sql();
        int mostEntries = 2 * TaskDelta.MAX_TASKS;
        List<Entry> entries = new ChangeLog(sql).entries(revision, DSL.noCondition(), mostEntries + 1);
        if (entries.isEmpty() || entries.size() > mostEntries) {
            return Optional.empty();
        }
        var tasks = new HashMap<UUID, Optional<TaskSnapshot>>();
        for (Entry entry : entries) {
            tasks.put(entry.id(), Optional.empty());
            if (entry.field().equals(TaskField.PLACE.name())) {
                Stream.of(entry.before(), entry.after())
                        .filter(Objects::nonNull)
                        .forEach(place -> TaskField.PLACE
                                .parse(place)
                                .parent()
                                .ifPresent(parent -> tasks.put(parent, Optional.empty())));
            }
        }
        Condition named = TASK.ID.in(tasks.keySet());
        Condition withParents = TASK.ID.in(DSL.select(TASK.ID)
                .from(TASK)
                .where(named)
                .union(DSL.select(TASK.PARENT_ID).from(TASK).where(named)));
        new TaskSnapshots(sql)
                .matching(withParents.and(TaskSnapshots.unindexed(TASK.LIST_ID).eq(revision.list())), 2 * tasks.size())
                .forEach(task -> tasks.put(task.id(), Optional.of(task)));
        // The members are read last, so that nobody is shown what happened after they left.
        return new Lists(sql)
                .withIds(List.of(revision.list())).stream().findFirst().map(list -> new TaskDelta(list, tasks));
    }
}
