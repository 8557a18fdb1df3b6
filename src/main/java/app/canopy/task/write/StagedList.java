package app.canopy.task.write;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.LIST_MEMBER;

import app.canopy.change.ActionKind;
import app.canopy.list.Colour;
import app.canopy.list.ListWriter;
import app.canopy.list.Membership;
import app.canopy.list.TaskList;
import app.canopy.list.UnitOfWork;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.platform.db.Database;
import app.canopy.task.Destination;
import app.canopy.task.FlatTask;
import app.canopy.task.Limits;
import app.canopy.task.store.Completion;
import app.canopy.task.store.Place;
import app.canopy.task.store.Positions;
import app.canopy.task.store.StagedTasks;
import app.canopy.task.store.StoredTask;
import app.canopy.task.store.TaskField;
import java.time.Instant;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.function.IntConsumer;
import org.jooq.DSLContext;
import org.jooq.SQLDialect;

/** A list with no members, which holds one batch of an import until that is complete. */
final class StagedList {

    private static final int TASKS_PER_TURN = 20_000;
    private static final int CACHE_KILOBYTES = 64 * 1024;

    private final Database database;
    private final UUID importId;
    private final List<FlatTask> tasks;
    private final UUID id;
    private final Optional<UUID> existing;
    private final Map<String, UUID> members;
    private final Map<List<String>, List<String>> checkedTags = new HashMap<>();

    StagedList(Database database, UnitOfWork unit, UUID importId, BulkTasks.Batch batch) {
        this.database = database;
        this.importId = importId;
        tasks = batch.tasks();
        TaskList staged;
        Set<UUID> assignable;
        switch (batch.destination()) {
            case Destination.Existing(UUID list) -> {
                existing = Optional.of(list);
                staged = new TaskList(
                        UUID.randomUUID(), Optional.of(""), Colour.GREY, Optional.empty(), false, Membership.OWNER);
                assignable = unit.locked(list).stored().members().keySet();
            }
            case Destination.NewList wanted -> {
                existing = Optional.empty();
                staged = TaskList.newList(wanted.name(), wanted.colour(), wanted.currency(), wanted.archived());
                assignable = Set.of(unit.actor());
            }
        }
        id = staged.id();
        members = unit.sql()
                .select(ACCOUNT.USERNAME, ACCOUNT.ID)
                .from(ACCOUNT)
                .where(ACCOUNT.ID.in(assignable))
                .fetchMap(ACCOUNT.USERNAME, ACCOUNT.ID);
        new ListWriter(unit).stage(staged, importId);
    }

    UUID id() {
        return id;
    }

    int size() {
        return tasks.size();
    }

    void fill(Instant now, IntConsumer written) {
        for (int from = 0; from < tasks.size(); from += TASKS_PER_TURN) {
            int to = Math.min(from + TASKS_PER_TURN, tasks.size());
            var rows = new StagedTasks(importId, now);
            for (int index = from; index < to; index++) {
                rows.add(checked(tasks.get(index), (index + 1) * Positions.GAP, now));
            }
            database.write(transaction -> withLargeCache(transaction.sql(), () -> rows.insert(transaction)));
            written.accept(to);
        }
    }

    /** Returns the list in which the tasks can now be seen. */
    UUID publish(TaskWork work) {
        UUID into = existing.orElse(id);
        withLargeCache(work.unit.sql(), () -> work.writer.inBulk().publish(id, into, tasks.size() * Positions.GAP));
        if (existing.isPresent()) {
            new ListWriter(work.unit).erase(id);
        } else {
            new ListWriter(work.unit).publish(id);
        }
        return into;
    }

    /** From the end, so that subtasks go before their parents and no turn cascades far. */
    void discard(TaskCommands commands) {
        // A commit that was reported as failed may have happened all the same.
        if (database.sql().fetchExists(LIST_MEMBER, LIST_MEMBER.LIST_ID.eq(id))) {
            return;
        }
        for (int kept = tasks.size() - TASKS_PER_TURN; kept > 0; kept -= TASKS_PER_TURN) {
            long after = kept * Positions.GAP;
            database.write(transaction -> StagedTasks.discard(transaction, id, after));
        }
        commands.runAsServer(ActionKind.IMPORT, work -> {
            work.unit.lock(List.of(id));
            work.unit.lockedLists().forEach(list -> new ListWriter(work.unit).erase(list.id()));
            return id;
        });
    }

    private StoredTask checked(FlatTask task, long position, Instant now) {
        if (task.depth() > Limits.SUBTASK_DEPTH) {
            throw Refusal.invalid("subtasks.tooDeep", Limits.SUBTASK_DEPTH);
        }
        return StoredTask.blank(
                        task.id(),
                        new Place(id, task.parent(), position),
                        task.createdAt().orElse(now))
                .with(TaskField.TITLE, Limits.title(task.title()))
                .with(TaskField.NOTES, notesOf(task))
                .with(
                        TaskField.COMPLETION,
                        new Completion(task.done(), task.completedAt().filter(at -> task.done())))
                .with(TaskField.SCHEDULE, task.schedule())
                .with(TaskField.PRIORITY, task.priority())
                .with(TaskField.TAGS, checkedTags.computeIfAbsent(task.tags(), given -> Limits.tags(given.stream())))
                .with(
                        TaskField.ASSIGNEE,
                        task.assignee()
                                .map(members::get)
                                .map(member -> new TaskField.Assignment(member, Optional.empty())))
                .with(TaskField.QUANTITY, Limits.quantity(task.quantity()))
                .with(TaskField.PRICE, task.unitPrice());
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
}
