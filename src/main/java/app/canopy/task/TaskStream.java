package app.canopy.task;

import static app.canopy.schema.Tables.ACCOUNT;
import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static app.canopy.schema.Tables.TASK_TAG;

import app.canopy.list.Lists;
import app.canopy.platform.Refusal;
import app.canopy.platform.db.Database;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import app.canopy.schema.tables.records.TaskRecord;
import java.time.LocalDate;
import java.time.LocalTime;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Currency;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.springframework.stereotype.Service;

/** Reads a whole list a page at a time. Only the ids stay in memory, and no connection is held between pages. */
@Service
public class TaskStream {

    private static final int PAGE = 500;

    private record Place(UUID id, int depth) {}

    private final Database database;

    public TaskStream(Database database) {
        this.database = database;
    }

    /** In the list's order, each task before its subtasks. The right to read the list is checked for every page. */
    public void forEach(UUID actor, UUID list, Consumer<FlatTask> action) {
        DSLContext sql = database.sql();
        requireReader(sql, actor, list);
        Map<UUID, String> names = sql.select(ACCOUNT.ID, ACCOUNT.USERNAME)
                .from(ACCOUNT)
                .join(LIST_MEMBER)
                .on(LIST_MEMBER.ACCOUNT_ID.eq(ACCOUNT.ID))
                .where(LIST_MEMBER.LIST_ID.eq(list))
                .fetchMap(ACCOUNT.ID, ACCOUNT.USERNAME);
        List<Place> outline = outline(sql, list);
        for (int from = 0; from < outline.size(); from += PAGE) {
            requireReader(sql, actor, list);
            List<Place> page = outline.subList(from, Math.min(from + PAGE, outline.size()));
            List<UUID> ids = page.stream().map(Place::id).toList();
            Map<UUID, TaskRecord> rows =
                    sql.selectFrom(TASK).where(TASK.ID.in(ids)).fetchMap(TASK.ID);
            Map<UUID, List<String>> tags = sql.selectFrom(TASK_TAG)
                    .where(TASK_TAG.TASK_ID.in(ids))
                    .fetchGroups(TASK_TAG.TASK_ID, TASK_TAG.TAG);
            for (Place place : page) {
                TaskRecord row = rows.get(place.id());
                if (row != null && row.getDeletedAt() == null && row.getListId().equals(list)) {
                    action.accept(toTask(row, place.depth(), tags.getOrDefault(place.id(), List.of()), names));
                }
            }
        }
    }

    private static void requireReader(DSLContext sql, UUID actor, UUID list) {
        if (!sql.fetchExists(
                TASK_LIST.join(LIST_MEMBER).on(LIST_MEMBER.LIST_ID.eq(TASK_LIST.ID)),
                Lists.readableBy(actor),
                TASK_LIST.ID.eq(list))) {
            throw Refusal.notFound("list.gone");
        }
    }

    private static List<Place> outline(DSLContext sql, UUID list) {
        var children = new HashMap<UUID, List<UUID>>();
        sql.select(TASK.ID, DSL.coalesce(TASK.PARENT_ID, TASK.LIST_ID))
                .from(TASK)
                .where(TASK.LIST_ID.eq(list), TaskReader.PRESENT)
                .orderBy(TASK.POSITION)
                .forEach(row -> children.computeIfAbsent(row.value2(), parent -> new ArrayList<>())
                        .add(row.value1()));
        var outline = new ArrayList<Place>();
        walk(list, 0, children, outline);
        return outline;
    }

    private static void walk(UUID parent, int depth, Map<UUID, List<UUID>> children, List<Place> outline) {
        for (UUID id : children.getOrDefault(parent, List.of())) {
            outline.add(new Place(id, depth));
            walk(id, depth + 1, children, outline);
        }
    }

    private static FlatTask toTask(TaskRecord row, int depth, List<String> tags, Map<UUID, String> names) {
        return new FlatTask(
                row.getId(),
                Optional.ofNullable(row.getParentId()),
                depth,
                row.getTitle(),
                row.getNotes(),
                row.getDone(),
                Optional.ofNullable(row.getDueDate()).map(date -> toSchedule(row)),
                Priority.valueOf(row.getPriority()),
                tags.stream().sorted(Folding.ALPHABETICAL).toList(),
                row.getQuantity(),
                Optional.ofNullable(row.getUnitPrice())
                        .map(price -> new FlatTask.Price(price, Currency.getInstance(row.getPriceCurrency()))),
                Optional.ofNullable(row.getAssigneeId()).map(names::get),
                Optional.of(row.getCreatedAt()));
    }

    private static Schedule toSchedule(TaskRecord row) {
        LocalDate date = LocalDate.parse(row.getDueDate());
        return new Schedule(
                row.getDueTime() == null
                        ? Due.on(date)
                        : Due.at(date, LocalTime.parse(row.getDueTime()), ZoneId.of(row.getDueZone())),
                row.getRepeatRule() == null ? null : new Repeat(row.getRepeatRule(), row.getRepeatOnDone()),
                LocalDate.parse(row.getRepeatAnchor()));
    }
}
