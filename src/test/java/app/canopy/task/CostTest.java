package app.canopy.task;

import static app.canopy.schema.Tables.TASK_LIST;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.change.Applied;
import app.canopy.list.Colour;
import app.canopy.list.ListService;
import app.canopy.platform.db.Database;
import app.canopy.task.query.DueToday;
import app.canopy.task.query.TaskFinder;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.query.Window;
import app.canopy.task.write.TrashEmptier;
import app.canopy.testing.Engine;
import app.canopy.testing.Soak;
import java.time.ZonedDateTime;
import java.util.Currency;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.assertj.core.api.SoftAssertions;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.Test;

class CostTest extends Household {
    private static final int LONG = Soak.count(20_000, Limits.TASKS_IN_LIST - 10);

    /** Far below what reading a long list through would take. */
    private static final long EFFORT = 8_000;

    /** One test, since filling the list takes most of its time. */
    @Test
    void everydayWorkCostsTheSameInAFullListAsInAShortOne() {
        UUID bob = person("bob");
        UUID shortList = seed(bob, 100);
        UUID eve = person("eve");
        UUID longList = seed(eve, LONG);
        if (engine == Engine.POSTGRES) {
            // A running server does this by itself within a minute.
            sql().execute("analyze");
        }

        Map<String, Meter.Cost> few = everydayCosts(bob, shortList);
        Map<String, Meter.Cost> many = everydayCosts(eve, longList);

        SoftAssertions.assertSoftly(softly -> many.forEach((work, cost) -> {
            softly.assertThat(cost.statements())
                    .as("statements to %s", work)
                    .isEqualTo(few.get(work).statements());
            softly.assertThat(cost.rows())
                    .as("rows to %s", work)
                    .isEqualTo(few.get(work).rows());
            softly.assertThat(cost.effort())
                    .as("effort to %s, mostly in %s", work, cost.dearest())
                    .isLessThan(EFFORT);
        }));
        int lockAndNotify = backend.get(Database.class).isShared() ? 2 : 0;
        assertThat(Stream.of("open", "tick", "add").map(work -> many.get(work).statements()))
                .containsExactly(2, 6 + lockAndNotify, 6 + lockAndNotify);

        assertThat(wholeListCosts(eve, longList)).isEqualTo(wholeListCosts(bob, shortList));
    }

    private Map<String, Meter.Cost> everydayCosts(UUID user, UUID list) {
        TaskFinder finder = services.finder();
        var all = new TaskQuery.InList(list, Filter.ALL);
        var today = new TaskQuery.Today(TODAY, BERLIN);
        List<Task> first = finder.page(user, all, Window.START).tasks();
        Task parent = first.stream()
                .filter(task -> task.subtasks().total() > 0)
                .findFirst()
                .orElseThrow();
        Task plain = first.get(1);
        UUID inbox = backend.inbox(user);
        ZonedDateTime now = clock.instant().atZone(BERLIN);
        var costs = new LinkedHashMap<String, Meter.Cost>();
        BiConsumer<String, Runnable> measure = (name, work) -> costs.put(name, Meter.of(sql(), work));

        measure.accept("open", () -> {
            services.lists().lists(user);
            finder.page(user, all, Window.START);
        });
        for (TaskQuery query : List.of(
                all,
                new TaskQuery.InList(list, Filter.ACTIVE),
                new TaskQuery.InList(list, Filter.COMPLETED),
                today,
                new TaskQuery.Upcoming(TODAY, BERLIN),
                new TaskQuery.Search("item"))) {
            String name = query.toString().replace(list.toString(), "");
            var start = new Window(true, Optional.empty(), 5);
            var late = Optional.of(finder.page(user, query, new Window(false, Optional.empty(), 8))
                    .cursors()
                    .getFirst());
            var early = Optional.of(finder.page(user, query, new Window(true, Optional.empty(), 8))
                    .cursors()
                    .getLast());
            measure.accept("start " + name, () -> finder.page(user, query, start));
            measure.accept("end " + name, () -> finder.page(user, query, new Window(true, late, 5)));
            measure.accept("return " + name, () -> finder.page(user, query, new Window(false, early, 5)));
        }
        measure.accept("list subtasks", () -> finder.page(user, new TaskQuery.Subtasks(parent.id()), Window.START));
        measure.accept("list assigned", () -> finder.page(user, new TaskQuery.AssignedToMe(BERLIN), Window.START));
        Meter.Cost counting = Meter.of(sql(), () -> finder.dueToday(user, today));
        assertThat(counting.statements()).isOne();
        assertThat(counting.rows()).isLessThan(DueToday.MAX_COUNTED + 50);
        assertThat(counting.effort()).as(counting.dearest()).isLessThan(EFFORT);
        measure.accept("remind", () -> finder.cameDue(user, now.minusMinutes(1), now, 5));
        measure.accept("add", () -> backend.add(user, list, "New"));
        measure.accept("add again", () -> backend.add(user, list, "new"));
        measure.accept("tag", () -> services.tasks().edit(user, plain.id(), new Edit.AddTags(List.of("tag"))));
        measure.accept("list tags", () -> finder.tags(user));
        measure.accept("list tagged", () -> finder.page(user, new TaskQuery.Tagged("tag", BERLIN), Window.START));
        measure.accept("tick", () -> services.ticking().setDone(user, List.of(plain), true, UTC));
        measure.accept(
                "tick many and undo",
                () -> undo(user, services.ticking().setDone(user, first.subList(0, 20), true, UTC)));
        measure.accept("drag", () -> services.arranging().place(user, plain.id(), parent.id(), false));
        measure.accept("move and undo", () -> undo(user, services.arranging().move(user, ids(parent), inbox)));
        measure.accept("delete and undo", () -> undo(user, services.trash().delete(user, ids(parent))));
        measure.accept("delete", () -> services.trash().delete(user, ids(parent, plain)));
        measure.accept("list trash", () -> finder.page(user, new TaskQuery.Trash(), Window.START));
        measure.accept("restore", () -> services.trash().restore(user, parent.id()));
        clock.advance(ListService.TRASH_TIME);
        measure.accept("purge", () -> backend.get(TrashEmptier.class).run());
        return costs;
    }

    /** These outdate PostgreSQL's statistics, after which a bad plan reads the list once for each task. */
    private List<Integer> wholeListCosts(UUID user, UUID list) {
        var cleared = new AtomicReference<Applied>();
        return Stream.<Runnable>of(
                        () -> cleared.set(services.trash().clear(user, list, Filter.COMPLETED)),
                        () -> services.finder()
                                .page(user, new TaskQuery.Trash(), new Window(true, Optional.empty(), 5)),
                        () -> undo(user, cleared.get()),
                        () -> services.ticking().setAllDone(user, list, true, UTC))
                .map(work -> Meter.of(sql(), work))
                .flatMap(cost -> {
                    assertThat(cost.effort()).as(cost.dearest()).isLessThan(30L * LONG);
                    return Stream.of(cost.statements(), cost.rows());
                })
                .toList();
    }

    /** Of each ten tasks one is a subtask, one is done, two are overdue and two are upcoming, by day and by time. */
    private UUID seed(UUID owner, int size) {
        UUID list = services.lists()
                .create(owner, "Shop", Colour.RED, Optional.of(Currency.getInstance("EUR")))
                .id();
        String prefix = list.toString().substring(0, 24);
        String id =
                engine == Engine.POSTGRES ? "cast({1} || (100000000000 + %s) as uuid)" : "{1} || (100000000000 + %s)";
        sql().execute(
                        """
                insert into task (id, list_id, parent_id, title, title_hash, notes, search_text, done, position,
                    priority, due_day, due_at, due_date, due_time, due_zone, repeat_anchor, repeat_on_done, quantity,
                    created_at)
                with recursive numbers (n) as (select 0 union all select n + 1 from numbers where n + 1 < {2}),
                dated as (select n, n % 10 as kind,
                    case when n % 10 in (2, 3) then {3} - 1 when n % 10 in (4, 5) then {3} + 1 end as day,
                    case when n % 10 in (2, 3) then '2031-07-15' when n % 10 in (4, 5) then '2031-07-17' end as iso
                    from numbers)
                select OWN_ID, {0}, case when kind = 9 then PARENT_ID end, 'Item ' || n, n, '', 'item ' || n, kind = 6,
                    (n + 1) * 4294967296, 'NONE', day, case when kind in (3, 5) then day * 86400000 end, iso,
                    case when kind in (3, 5) then '00:00' end, case when kind in (3, 5) then 'UTC' end, iso, false, 1, 0
                from dated
                """.replace("OWN_ID", id.replace("%s", "n")).replace("PARENT_ID", id.replace("%s", "n - 1")),
                        DSL.val(list),
                        DSL.inline(prefix),
                        DSL.inline(size),
                        DSL.val(TODAY.toEpochDay()));
        sql().update(TASK_LIST)
                .set(TASK_LIST.TASK_COUNT, size)
                .set(TASK_LIST.OPEN_COUNT, size / 10 * 8)
                .set(TASK_LIST.DONE_COUNT, size / 10)
                .set(TASK_LIST.OPEN_QUANTITY, size / 10 * 8L)
                .set(TASK_LIST.LAST_POSITION, (long) size << 32)
                .where(TASK_LIST.ID.eq(list))
                .execute();
        return list;
    }
}
