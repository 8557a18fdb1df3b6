package app.canopy.task.ui.model;

import static app.canopy.schema.Tables.LIST_ACTION;
import static app.canopy.schema.Tables.TASK;
import static app.canopy.schema.Tables.TASK_LIST;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.awaitility.Awaitility.await;

import app.canopy.list.Colour;
import app.canopy.list.Membership;
import app.canopy.list.undo.Undo;
import app.canopy.platform.db.DataSources;
import app.canopy.platform.db.Database;
import app.canopy.platform.db.Peers;
import app.canopy.platform.db.SharedCounts;
import app.canopy.platform.feed.ChangeFeed;
import app.canopy.platform.feed.Topic;
import app.canopy.schema.tables.records.TaskListRecord;
import app.canopy.task.Edit;
import app.canopy.task.Filter;
import app.canopy.task.Task;
import app.canopy.task.query.ListCopy;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.testing.Backend;
import app.canopy.testing.Engine;
import app.canopy.testing.Soak;
import app.canopy.testing.TestClock;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.zaxxer.hikari.HikariDataSource;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.jooq.Condition;
import org.jooq.DSLContext;
import org.jooq.impl.DSL;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** After random actions by several users, every tab and every copy from the feed equals a fresh read. */
class LiveModelTest {

    private static final Topic MARK = new Topic("all heard");

    private final TestClock clock = new TestClock();
    private final List<AutoCloseable> open = new ArrayList<>();
    private final List<Backend> servers = new ArrayList<>();
    private final AtomicInteger marks = new AtomicInteger();

    static LongStream seeds() {
        return LongStream.rangeClosed(1, Soak.count(1, 3));
    }

    @BeforeEach
    void openUi() {
        MockVaadin.setup();
    }

    @AfterEach
    void close() throws Exception {
        MockVaadin.tearDown();
        for (AutoCloseable each : open.reversed()) {
            each.close();
        }
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onOneServerWithSqlite(long seed, @TempDir Path folder) {
        start(Engine.SQLITE.create(folder));
        check(new Random(seed));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void onTwoServersWithPostgresql(long seed) {
        startTwo();
        check(new Random(-seed));
    }

    @Test
    void anotherServerReadsAChangeOnceHoweverManyTabsShowIt() {
        startTwo();
        Backend writer = servers.getFirst();
        Backend reader = servers.getLast();
        UUID list = writer.inbox(writer.admin);
        Task milk = writer.add(writer.admin, list, "Milk").getFirst();
        awaitNews();
        List<Tab> tabs = Stream.generate(() -> new Tab(reader, writer.admin, milk.id()))
                .limit(50)
                .toList();
        for (Tab tab : tabs) {
            UI.getCurrent().add(tab);
            TaskContext.open(tab, Optional.of(new TaskQuery.InList(list, Filter.ALL)));
        }

        List<String> statements = reader.pool.statementsOf(() -> {
            writer.services.tasks().edit(writer.admin, milk.id(), new Edit.Rename("Milk", "Oat milk"));
            awaitNews();
        });

        assertThat(statements)
                .filteredOn(sql -> !sql.contains("pg_notify"))
                .as("entries, tasks and members")
                .hasSize(3);
        tabs.forEach(Tab::assertIsCurrent);
    }

    private void startTwo() {
        String url = Engine.newPostgresUrl();
        for (int count = 1; count <= 2; count++) {
            Backend server = start(DataSources.at(url, "postgres", null));
            Database database = server.get(Database.class);
            var peers = new Peers(
                    server.pool,
                    database,
                    server.get(ChangeFeed.class),
                    new SharedCounts(database),
                    Duration.ofSeconds(30));
            open.add(peers);
            peers.start();
            int listening = count;
            await().atMost(Duration.ofMinutes(1)).until(() -> marks.get() == listening);
        }
    }

    private Backend start(HikariDataSource pool) {
        var server = new Backend(pool, clock);
        open.add(server);
        servers.add(server);
        server.services.feed().subscribe(MARK, marks::incrementAndGet);
        return server;
    }

    private void check(Random random) {
        Backend first = servers.getFirst();
        UUID ada = first.admin;
        List<UUID> users = List.of(ada, first.user("bob"), first.user("cleo"));
        List<UUID> lists = List.of(
                first.list(ada, "Home"),
                first.services
                        .lists()
                        .create(ada, "Shop", Colour.RED, Optional.of(Currency.getInstance("EUR")))
                        .id());
        var actions = new RandomActions(random, users, lists);
        for (UUID list : lists) {
            List.of("bob", "cleo").forEach(name -> first.services.sharing().share(ada, list, name, Membership.EDITOR));
            actions.add(first, ada, list, 30);
        }
        // Out of the reach of Undo, which would otherwise take the lists away.
        clock.advance(Undo.REACH);
        List<Tab> tabs = openTabs(actions, users, lists, random);
        List<ListCopy> copies =
                lists.stream().map(list -> new ListCopy(users.get(1), list)).toList();

        for (int step = 0; step < Soak.count(120, 300); step++) {
            var done = new ArrayList<String>();
            for (int burst = random.nextInt(4) == 0 ? 4 : 1; burst > 0; burst--) {
                clock.advance(Duration.ofMillis(random.nextInt(2_000)));
                done.add(actions.act(actions.pick(servers)));
                actions.pick(copies).step(actions.pick(servers), 7);
            }
            if (random.nextInt(3) == 0) {
                actions.pick(tabs).scroll(random);
            }
            awaitNews();
            assertThatCode(() -> tabs.forEach(Tab::assertIsCurrent))
                    .as("step %d: %s", step, done)
                    .doesNotThrowAnyException();
            if (step % 10 == 9) {
                copies.forEach(copy -> copy.assertCatchesUp(actions.pick(servers), 7));
                assertCountsAndRevisions(first);
            }
        }
    }

    private List<Tab> openTabs(RandomActions actions, List<UUID> users, List<UUID> lists, Random random) {
        var tabs = new ArrayList<Tab>();
        for (TaskQuery query : List.of(
                new TaskQuery.InList(lists.getFirst(), Filter.ALL),
                new TaskQuery.InList(lists.getFirst(), Filter.COMPLETED),
                new TaskQuery.InList(lists.getLast(), Filter.ACTIVE),
                new TaskQuery.Subtasks(actions.anyTask()),
                new TaskQuery.Today(RandomActions.TODAY, RandomActions.ZONE),
                new TaskQuery.Upcoming(RandomActions.TODAY, RandomActions.ZONE),
                new TaskQuery.AssignedToMe(RandomActions.ZONE),
                new TaskQuery.Tagged("home", RandomActions.ZONE),
                new TaskQuery.Search("creme"),
                new TaskQuery.Trash())) {
            var tab = new Tab(servers.get(tabs.size() % servers.size()), actions.pick(users), actions.anyTask());
            UI.getCurrent().add(tab);
            TaskContext.open(tab, Optional.of(query));
            tab.scroll(random);
            tabs.add(tab);
        }
        return tabs;
    }

    /** A server hears the others in the order of their commits, so once it has heard a mark it has heard all before. */
    private void awaitNews() {
        int expected = marks.get() + servers.size() * servers.size();
        servers.forEach(server -> server.get(Database.class).write(transaction -> transaction.changed(MARK)));
        await().pollDelay(Duration.ZERO)
                .pollInterval(Duration.ofMillis(1))
                .atMost(Duration.ofMinutes(1))
                .until(() -> marks.get() == expected);
        MockVaadin.clientRoundtrip(true);
    }

    private static void assertCountsAndRevisions(Backend server) {
        DSLContext sql = server.get(Database.class).sql();
        for (TaskListRecord list : sql.fetch(TASK_LIST)) {
            Condition present = TASK.LIST_ID.eq(list.getId()).and(TASK.DELETED_AT.isNull());
            Condition top = present.and(TASK.PARENT_ID.isNull());
            assertThat(List.of(list.getTaskCount(), list.getOpenCount(), list.getDoneCount()))
                    .containsExactly(
                            sql.fetchCount(TASK, present),
                            sql.fetchCount(TASK, top, TASK.DONE.isFalse()),
                            sql.fetchCount(TASK, top, TASK.DONE.isTrue()));
            assertThat(sql.fetchCount(LIST_ACTION, LIST_ACTION.LIST_ID.eq(list.getId())))
                    .isEqualTo(list.getRevision().intValue());
            assertThat(sql.fetchCount(
                            TASK,
                            present,
                            TASK.PARENT_ID.isNotNull(),
                            TASK.PARENT_ID.notIn(DSL.select(TASK.ID).from(TASK).where(present))))
                    .isZero();
        }
    }
}
