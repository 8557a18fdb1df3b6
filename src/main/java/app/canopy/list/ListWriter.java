package app.canopy.list;

import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.change.Entity;
import app.canopy.change.Entry;
import app.canopy.platform.Refusal;
import app.canopy.schema.tables.records.TaskListRecord;
import java.time.Instant;
import java.util.Currency;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.UUID;
import org.jooq.Field;
import org.jspecify.annotations.Nullable;

/** Writes lists, and notes each change in its unit of work. The caller has checked the actor's rights. */
public final class ListWriter {

    public static final String NAME = "name";
    public static final String COLOUR = "colour";
    public static final String ARCHIVED = "archived";
    public static final String DELETED = "deleted";

    private final UnitOfWork work;

    public ListWriter(UnitOfWork work) {
        this.work = work;
    }

    /** Adds a list that the user owns. One with no name is their Inbox. */
    void create(TaskList list, UUID owner) {
        TaskListRecord row = newRow(list);
        row.setInboxOf(list.isInbox() ? owner : null);
        work.sql().executeInsert(row);
        work.hold(read(list.id()));
        noteCreation(list.id(), owner);
    }

    /**
     * Adds a list that nobody can see, for an import to fill. It has no log until it is published. It is marked as
     * deleted, so that if the server stops half-way, emptying the trash clears it away.
     */
    public void stage(TaskList list, UUID importId) {
        TaskListRecord row = newRow(list);
        row.setDeletedAt(work.now());
        row.setImportId(importId);
        work.sql().executeInsert(row);
    }

    /** Makes a staged list the actor's. */
    public void publish(UUID list) {
        write(list, TASK_LIST.DELETED_AT, null);
        noteCreation(list, work.actor());
    }

    public void rename(UUID list, String name) {
        change(list, NAME, TASK_LIST.NAME, name);
    }

    public void setColour(UUID list, Colour colour) {
        change(list, COLOUR, TASK_LIST.COLOUR, colour.name());
    }

    public void setArchived(UUID list, boolean archived) {
        change(list, ARCHIVED, TASK_LIST.ARCHIVED, archived);
    }

    public void moveToTrash(UUID list) {
        change(list, DELETED, TASK_LIST.DELETED_AT, work.now());
    }

    /** Refused unless the actor owns the list, it is in the trash, and they have room for it. */
    public void restore(UUID list) {
        StoredList stored = work.locked(list).stored();
        Instant oldest = work.now().minus(ListService.TRASH_TIME);
        if (stored.deletedAt().filter(oldest::isBefore).isEmpty()
                || stored.evenIfDeleted(work.actor())
                        .filter(TaskList::canManage)
                        .isEmpty()) {
            throw Refusal.notFound("list.gone");
        }
        new MemberWriter(work).requireRoom(work.actor(), 1, "lists.tooMany");
        change(list, DELETED, TASK_LIST.DELETED_AT, null);
    }

    /** Its tasks and its log go with it. */
    public void erase(UUID list) {
        work.release(work.locked(list));
        work.sql().deleteFrom(TASK_LIST).where(TASK_LIST.ID.eq(list)).execute();
    }

    /** The value of a field as the log holds it. */
    public @Nullable String logged(UUID list, String field) {
        StoredList stored = work.locked(list).stored();
        return switch (field) {
            case NAME -> stored.name().orElse(null);
            case COLOUR -> stored.colour().name();
            case ARCHIVED -> String.valueOf(stored.archived());
            case DELETED ->
                stored.deletedAt().map(at -> String.valueOf(at.toEpochMilli())).orElse(null);
            default -> throw new IllegalArgumentException("A list has no field " + field);
        };
    }

    private <V> void change(UUID list, String field, Field<V> column, @Nullable V value) {
        String before = logged(list, field);
        write(list, column, value);
        String after = logged(list, field);
        if (!Objects.equals(before, after)) {
            work.log().note(work.locked(list).next(), new Entry(Entity.LIST, list, field, before, after));
        }
    }

    private <V> void write(UUID list, Field<V> column, @Nullable V value) {
        LockedList locked = work.locked(list);
        work.sql()
                .update(TASK_LIST)
                .set(column, value)
                .where(TASK_LIST.ID.eq(list))
                .execute();
        locked.changedTo(read(list));
    }

    private void noteCreation(UUID list, UUID owner) {
        work.log().note(work.locked(list).next(), new Entry(Entity.LIST, list, Entry.CREATED, null, null));
        new MemberWriter(work).store(list, owner, Optional.of(Membership.OWNER));
    }

    private StoredList read(UUID list) {
        return new Lists(work.sql()).withIds(List.of(list)).getFirst();
    }

    private TaskListRecord newRow(TaskList list) {
        var row = new TaskListRecord();
        row.setId(list.id());
        row.setName(list.name().orElse(null));
        row.setColour(list.colour().name());
        row.setCurrency(list.currency().map(Currency::getCurrencyCode).orElse(null));
        row.setArchived(list.archived());
        List.of(TASK_LIST.TASK_COUNT, TASK_LIST.OPEN_COUNT, TASK_LIST.DONE_COUNT)
                .forEach(count -> row.set(count, 0));
        List.of(
                        TASK_LIST.OPEN_QUANTITY,
                        TASK_LIST.OPEN_COST,
                        TASK_LIST.DONE_COST,
                        TASK_LIST.REVISION,
                        TASK_LIST.LAST_POSITION)
                .forEach(sum -> row.set(sum, 0L));
        row.setCreatedAt(work.now());
        return row;
    }
}
