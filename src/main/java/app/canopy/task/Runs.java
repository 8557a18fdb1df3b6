package app.canopy.task;

import static app.canopy.schema.Tables.LIST_MEMBER;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;

import app.canopy.list.Lists;
import java.util.List;
import java.util.UUID;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.Record;
import org.jooq.Record1;
import org.jooq.SQLDialect;
import org.jooq.Select;
import org.jooq.SelectFromStep;
import org.jooq.impl.DSL;

/** Takes the head of each {@link Run} in each of a user's lists. Only those few tasks then need sorting. */
final class Runs {
    private final boolean hasLateral;
    private final UUID actor;

    Runs(DSLContext sql, UUID actor) {
        this.hasLateral = sql.family() == SQLDialect.POSTGRES;
        this.actor = actor;
    }

    /** The ids of up to {@code seek.limit()} tasks from each run. */
    Select<Record1<UUID>> heads(List<Run> runs, Seek seek) {
        return runs.stream()
                .map(run -> head(run, seek.placed(run.place())))
                .reduce(Select::unionAll)
                .orElseThrow();
    }

    /** A row for each of up to {@code limit} tasks of each run, in no order, which SQLite takes from the index alone. */
    Select<Record1<Integer>> countable(List<Run> runs, int limit) {
        return runs.stream()
                .<Select<Record1<Integer>>>map(run -> DSL.selectOne()
                        .from(
                                hasLateral
                                        ? head(run, Seek.first(limit)).asTable("some")
                                        : DSL.selectOne()
                                                .from(LIST_MEMBER)
                                                .crossJoin(TASK_LIST)
                                                .crossJoin(TASK)
                                                .where(
                                                        readable(),
                                                        run.lists(),
                                                        TASK.LIST_ID.eq(TASK_LIST.ID),
                                                        run.tasks())
                                                .limit(DSL.inline(limit))
                                                .asTable("some")))
                .reduce(Select::unionAll)
                .orElseThrow();
    }

    private Condition readable() {
        return TASK_LIST.ID.eq(LIST_MEMBER.LIST_ID).and(Lists.readableBy(actor));
    }

    /** PostgreSQL runs a subquery once for each list only as a lateral join; SQLite has none, and does so with IN. */
    private Select<Record1<UUID>> head(Run run, Seek seek) {
        var lists = DSL.select(TASK.ID).from(LIST_MEMBER).crossJoin(TASK_LIST);
        var tasks = hasLateral
                ? lists.crossJoin(DSL.lateral(inOneList(DSL.select(TASK.asterisk()), run, seek)
                                .asTable(TASK.getName())))
                        .where(DSL.noCondition())
                : lists.crossJoin(TASK).where(TASK.ID.in(inOneList(DSL.select(TASK.ID), run, seek)));

        return DSL.select(DSL.field(DSL.name("head", "id"), TASK.ID.getDataType()))
                .from(tasks.and(readable())
                        .and(run.lists())
                        .orderBy(seek.sorting(run.order()))
                        .limit(DSL.inline(seek.limit()))
                        .asTable("head"));
    }

    private static <R extends Record> Select<R> inOneList(SelectFromStep<R> columns, Run run, Seek seek) {
        return columns.from(TASK)
                .where(TASK.LIST_ID.eq(TASK_LIST.ID), seek.within(run.order()), run.tasks())
                .orderBy(seek.sorting(run.order()))
                .limit(DSL.inline(seek.limit()));
    }
}
