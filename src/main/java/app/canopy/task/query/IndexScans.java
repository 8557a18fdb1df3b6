package app.canopy.task.query;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static java.util.Objects.requireNonNull;

import app.canopy.list.Lists;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Record1;
import org.jooq.Record2;
import org.jooq.SQLDialect;
import org.jooq.Select;
import org.jooq.SelectFromStep;
import org.jooq.SelectJoinStep;
import org.jooq.Table;
import org.jooq.impl.DSL;

/** Takes the head of each {@link IndexScan} in each of a user's lists. Only those few tasks then need sorting. */
final class IndexScans {
    private final boolean hasLateral;
    private final UUID actor;

    IndexScans(DSLContext sql, UUID actor) {
        this.hasLateral = sql.family() == SQLDialect.POSTGRES;
        this.actor = actor;
    }

    /** The ids of up to {@code seek.limit()} tasks from each scan. */
    Select<Record1<UUID>> heads(List<IndexScan> scans, Seek seek) {
        return scans.stream()
                .map(scan -> head(scan, seek.placed(scan.place())))
                .reduce(Select::unionAll)
                .orElseThrow();
    }

    /** The id and list of up to {@code limit} tasks of the scans, in no order, which SQLite takes from the index alone. */
    Select<Record2<UUID, UUID>> any(List<IndexScan> scans, int limit) {
        Select<Record2<UUID, UUID>> all = scans.stream()
                .<Select<Record2<UUID, UUID>>>map(scan -> idsAndListsOf(any(scan, limit)))
                .reduce(Select::unionAll)
                .orElseThrow();
        return idsAndListsOf(all).limit(DSL.inline(limit));
    }

    private Select<Record2<UUID, UUID>> any(IndexScan scan, int limit) {
        var lists = DSL.select(TASK.ID, TASK.LIST_ID).from(LIST_MEMBER).crossJoin(TASK_LIST);
        var tasks = hasLateral
                ? lists.crossJoin(DSL.lateral(inOneList(DSL.select(TASK.ID, TASK.LIST_ID), scan, Seek.first(limit))
                                .asTable(TASK.getName())))
                        .where(DSL.noCondition())
                : lists.crossJoin(TASK).where(TASK.LIST_ID.eq(TASK_LIST.ID), scan.tasks());
        return tasks.and(readable()).and(scan.lists()).limit(DSL.inline(limit));
    }

    /** A query with a limit can be part of a union only as a table. */
    private static SelectJoinStep<Record2<UUID, UUID>> idsAndListsOf(Select<Record2<UUID, UUID>> query) {
        Table<?> found = query.asTable("found");
        return DSL.select(requireNonNull(found.field(TASK.ID)), requireNonNull(found.field(TASK.LIST_ID)))
                .from(found);
    }

    private Condition readable() {
        return TASK_LIST.ID.eq(LIST_MEMBER.LIST_ID).and(Lists.readableBy(actor));
    }

    /** PostgreSQL runs a subquery once for each list only as a lateral join; SQLite has none, and does so with IN. */
    private Select<Record1<UUID>> head(IndexScan scan, Seek seek) {
        var lists = DSL.select(TASK.ID).from(LIST_MEMBER).crossJoin(TASK_LIST);
        var tasks = hasLateral
                ? lists.crossJoin(DSL.lateral(inOneList(DSL.select(TASK.asterisk()), scan, seek)
                                .asTable(TASK.getName())))
                        .where(DSL.noCondition())
                : lists.crossJoin(TASK).where(TASK.ID.in(inOneList(DSL.select(TASK.ID), scan, seek)));

        return DSL.select(DSL.field(DSL.name("head", "id"), TASK.ID.getDataType()))
                .from(tasks.and(readable())
                        .and(scan.lists())
                        .orderBy(seek.sorting(scan.order()))
                        .limit(DSL.inline(seek.limit()))
                        .asTable("head"));
    }

    private static <R extends Record> Select<R> inOneList(SelectFromStep<R> columns, IndexScan scan, Seek seek) {
        return columns.from(TASK)
                .where(TASK.LIST_ID.eq(TASK_LIST.ID), seek.within(scan.order()), scan.tasks())
                .orderBy(seek.sorting(scan.order()))
                .limit(DSL.inline(seek.limit()));
    }
}
