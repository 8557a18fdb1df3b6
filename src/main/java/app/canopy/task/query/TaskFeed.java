package app.canopy.task.query;

import static app.canopy.schema.Tables.CHANGE_ENTRY;
import static app.canopy.schema.Tables.LIST_ACTION;
import static app.canopy.schema.Tables.TASK;

import app.canopy.change.ActionKind;
import app.canopy.change.ChangeLog;
import app.canopy.change.Entity;
import app.canopy.change.Revision;
import app.canopy.list.Lists;
import app.canopy.list.TaskList;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.task.Limits;
import app.canopy.task.TaskDetails;
import app.canopy.task.store.TaskReader;
import app.canopy.task.store.TaskSnapshots;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.UUID;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.Field;
import org.jooq.Table;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/**
 * Keeps a program's copy of a list current. It first lists every task, and from then on gives the tasks that the log
 * names. A task is always given as it now is, so giving it twice does no harm.
 */
@Service
public class TaskFeed {

    /** One page. The tasks in {@code deleted} have left the list: to the trash, to another list or for good */
    public record Changes(List<TaskDetails> tasks, List<UUID> deleted, FeedCursor cursor, boolean more) {}

    private record Touched(long revision, UUID task) {}

    /** Both databases order ids as their texts. */
    private static final Comparator<Touched> IN_LOG_ORDER = Comparator.comparingLong(Touched::revision)
            .thenComparing(each -> each.task().toString());

    private final Database database;
    private final TaskListing listing;

    TaskFeed(Database database, TaskListing listing) {
        this.database = database;
        this.listing = listing;
    }

    /** Empty if the log does not hold the cursor, as after pruning or a restore. The copy must then start afresh. */
    public Optional<Changes> changes(UUID actor, UUID id, Optional<FeedCursor> cursor, int size) {
        int limit = Math.clamp(size, 1, Limits.TASKS_AT_ONCE);
        TaskList list = new Lists(database.sql()).requireReadable(actor, id);
        var log = new ChangeLog(database.sql());
        Revision head = log.latest(id).orElseThrow(() -> Refusal.notFound("list.gone"));
        FeedCursor from = cursor.orElse(FeedCursor.at(head));
        Changes changes = cursor.isEmpty() || from.listed().isPresent()
                ? listed(actor, head, from, limit)
                : logged(actor, list, head, from, limit);
        // Checked last: a cursor that is held now had all of its entries while they were read.
        boolean held = log.revision(id, from.revision()).isPresent()
                && log.revision(id, from.seen())
                        .filter(known -> known.action().equals(from.action()))
                        .isPresent();
        new Lists(database.sql()).requireReadable(actor, id);
        // The tasks may be newer than the head, and a restore to any point before them must end the cursor.
        return log.latest(id)
                .filter(any -> held)
                .map(newest -> new Changes(
                        changes.tasks(), changes.deleted(), changes.cursor().having(newest), changes.more()));
    }

    /** A task that changes or moves while the listing lasts is in the log after the cursor's revision. */
    private Changes listed(UUID actor, Revision head, FeedCursor from, int limit) {
        TaskListing.Page page = listing.page(actor, head.list(), from.listed(), limit);
        return new Changes(
                page.tasks(),
                List.of(),
                from.movedTo(from.revision(), page.next(), Optional.empty()),
                page.next().isPresent() || head.number() > from.revision());
    }

    private Changes logged(UUID actor, TaskList list, Revision head, FeedCursor from, int limit) {
        List<Touched> touched = head.number() <= from.revision() ? List.of() : touched(head, from, limit + 1);
        boolean more = touched.size() > limit;
        Set<UUID> ids =
                touched.stream().limit(limit).map(Touched::task).collect(Collectors.toCollection(LinkedHashSet::new));
        List<TaskDetails> tasks = ids.isEmpty()
                ? List.of()
                : new TaskReader(database.sql(), actor)
                        .select(TaskSnapshots.COLUMNS)
                        .and(TASK.ID.in(ids))
                        .and(TaskSnapshots.STILL_PRESENT)
                        .and(TaskSnapshots.unindexed(TASK.LIST_ID).eq(list.id()))
                        .orderBy(TASK.POSITION, TASK.ID)
                        .fetch(row -> TaskSnapshots.of(row).detailsIn(list, Optional.empty()));
        tasks.forEach(present -> ids.remove(present.task().id()));
        FeedCursor next = more
                ? from.movedTo(
                        touched.get(limit - 1).revision() - 1,
                        Optional.empty(),
                        Optional.of(touched.get(limit - 1).task()))
                : FeedCursor.at(head);
        return new Changes(tasks, List.copyOf(ids), next, more);
    }

    /** A task shows its assignee only while they are on the list, so a change of members touches their tasks too. */
    private List<Touched> touched(Revision head, FeedCursor from, int limit) {
        Condition since = DSL.and(
                CHANGE_ENTRY.LIST_ID.eq(head.list()),
                CHANGE_ENTRY.REVISION.gt(from.revision()),
                CHANGE_ENTRY.REVISION.le(head.number()));
        List<Touched> own = first(
                CHANGE_ENTRY,
                CHANGE_ENTRY.ENTITY_ID,
                since.and(CHANGE_ENTRY.ENTITY.eq(Entity.TASK.name())),
                from,
                limit);
        long reached = own.size() < limit ? head.number() : own.getLast().revision();
        Condition assigned = DSL.and(
                CHANGE_ENTRY.LIST_ID.eq(head.list()),
                CHANGE_ENTRY.REVISION.in(DSL.select(LIST_ACTION.REVISION)
                        .from(LIST_ACTION)
                        .where(
                                LIST_ACTION.LIST_ID.eq(head.list()),
                                LIST_ACTION.REVISION.between(from.revision() + 1, reached),
                                LIST_ACTION.KIND.in(
                                        ActionKind.SHARE.name(),
                                        ActionKind.REMOVE_MEMBER.name(),
                                        ActionKind.LEAVE.name()))),
                TASK.ASSIGNEE_ID.eq(CHANGE_ENTRY.ENTITY_ID),
                TaskSnapshots.unindexed(TASK.LIST_ID).eq(head.list()),
                TaskSnapshots.STILL_PRESENT);
        return Stream.concat(own.stream(), first(CHANGE_ENTRY.crossJoin(TASK), TASK.ID, assigned, from, limit).stream())
                .distinct()
                .sorted(IN_LOG_ORDER)
                .limit(limit)
                .toList();
    }

    private List<Touched> first(Table<?> source, Field<UUID> task, Condition which, FeedCursor from, int limit) {
        return database.sql()
                .selectDistinct(CHANGE_ENTRY.REVISION, task)
                .from(source)
                .where(
                        which,
                        from.task()
                                .map(last ->
                                        DSL.row(CHANGE_ENTRY.REVISION, task).gt(from.revision() + 1, last))
                                .orElse(DSL.noCondition()))
                .orderBy(CHANGE_ENTRY.REVISION, task)
                .limit(limit)
                .fetch(row -> new Touched(row.value1(), row.value2()));
    }
}
