package app.canopy.load;

import app.canopy.bench.Report;
import app.canopy.testing.wire.WireNode;
import app.canopy.testing.wire.WireTab;
import java.sql.Connection;
import java.sql.ResultSet;
import java.sql.SQLException;
import java.sql.Statement;
import java.time.Duration;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** Many users at once, first on the baseline and then on Canopy, where each two share a list and see each other's ticks. */
final class Crowd {
    private static final Duration WARM_UP = Duration.ofSeconds(30);
    private static final long TURNS_A_MINUTE = Duration.ofMinutes(1).dividedBy(Pace.STEP);
    private static final long TURNS_A_HEARTBEAT = 5 * TURNS_A_MINUTE;

    private record Outcome(Samples times, double heapPerUser, double processorPerAction) {}

    private final int users;
    private final Duration length;

    private Crowd(int users, Duration length) {
        this.users = users;
        this.length = length;
    }

    static void measure(Server canopy, Server baseline, Seed seed, Duration length, Report report) throws Exception {
        var crowd = new Crowd(2 * seed.households().size(), length);
        Outcome theirs = crowd.click(baseline);
        Outcome ours = crowd.tick(canopy, seed);
        report.timeAtMost(
                2,
                "%,d users: tick / click, p95".formatted(crowd.users),
                ours.times.percentile(95),
                theirs.times.percentile(95));
        report.timeBeside("median", ours.times.median(), theirs.times.median());
        report.timeBeside("p99", ours.times.percentile(99), theirs.times.percentile(99));
        report.timeBeside("processor time per action", ours.processorPerAction, theirs.processorPerAction);
        report.bytesAtMost(1, "Heap per user with a list open / 290 KB", ours.heapPerUser, 290_000);
        report.bytesBeside("the same / baseline", ours.heapPerUser, theirs.heapPerUser);
        Load.say("%,d ticks were measured. None failed, and every one was stored and shown."
                .formatted(ours.times.count()));
    }

    private Outcome click(Server baseline) throws Exception {
        long empty = baseline.liveHeap("empty");
        List<WireTab> tabs = open(baseline, user -> "");
        List<WireNode> buttons = tabs.stream().map(Screens::button).toList();
        Outcome outcome =
                run(baseline, empty, tabs, (user, turn) -> tabs.get(user).click(buttons.get(user)));
        Screens.require(
                count(baseline, "baseline.db", "select sum(clicks) from account where username like 'resident%'")
                        == actions(),
                "The baseline lost clicks");
        baseline.close();
        tabs.forEach(WireTab::vanish);
        return outcome;
    }

    private Outcome tick(Server canopy, Seed seed) throws Exception {
        String revisions = "select sum(revision) from task_list where name = 'Home'";
        long before = count(canopy, "data/canopy.db", revisions);
        long empty = canopy.liveHeap("empty");
        List<WireTab> tabs = open(canopy, user -> seed.households().get(user / 2));
        List<List<WireNode>> tasks = tabs.stream().map(Screens::tasks).toList();
        Outcome outcome = run(canopy, empty, tabs, (user, turn) -> {
            WireTab tab = tabs.get(user);
            if ((turn + user) % TURNS_A_MINUTE == 0) {
                tab.fire(tab.all(node -> node.listensTo("user-active")).getFirst(), "user-active", Map.of());
            }
            // One of the two takes the even rows and the other the odd, so neither undoes the other's tick.
            List<WireNode> rows = tasks.get(user);
            return Screens.tick(tab, rows.get((2 * turn + user % 2) % (rows.size() / 2 * 2)));
        });
        Screens.require(count(canopy, "data/canopy.db", revisions) - before == actions(), "Ticks were lost or doubled");
        requirePagesMatchDatabase(canopy, seed, tabs);
        tabs.forEach(WireTab::close);
        return outcome;
    }

    private List<WireTab> open(Server server, IntFunction<String> path) {
        Load.say("Signing %,d users in to %s".formatted(users, server.name));
        return IntStream.range(0, users)
                .parallel()
                .mapToObj(user -> server.signIn(Seed.resident(user)).open(path.apply(user)))
                .toList();
    }

    private Outcome run(Server server, long emptyHeap, List<WireTab> tabs, Pace.Action action) throws Exception {
        Load.say("Acting for " + length.toMinutes() + " min");
        Pace.Action asABrowser = (user, turn) -> {
            tabs.get(user).echo();
            if ((turn + user) % TURNS_A_HEARTBEAT == 0) {
                tabs.get(user).heartbeat();
            }
            return action.by(user, turn);
        };
        Pace.keep(users, WARM_UP, asABrowser);
        Duration processor = server.processorTime();
        Samples times;
        try (var profile = server.profile("crowd")) {
            times = Pace.keep(users, length, asABrowser);
        }
        processor = server.processorTime().minus(processor);
        Screens.require(tabs.stream().allMatch(WireTab::isConnected), "A push connection was dropped");
        return new Outcome(
                times,
                (server.liveHeap("crowd") - emptyHeap) / (double) users,
                processor.toNanos() / (double) times.count());
    }

    private long actions() {
        return users * length.plus(WARM_UP).dividedBy(Pace.STEP);
    }

    private static void requirePagesMatchDatabase(Server canopy, Seed seed, List<WireTab> tabs) throws SQLException {
        var done = new HashSet<String>();
        try (Connection database = canopy.database("data/canopy.db");
                Statement query = database.createStatement();
                ResultSet rows = query.executeQuery("select 'lists/' || list_id || title from task where done")) {
            while (rows.next()) {
                done.add(rows.getString(1));
            }
        }
        for (int user = 0; user < tabs.size(); user++) {
            String list = seed.households().get(user / 2);
            List<WireNode> shown = Screens.tasks(tabs.get(user));
            tabs.get(user)
                    .await(body ->
                            shown.stream().allMatch(task -> task.isChecked() == done.contains(list + task.name())));
        }
    }

    private static long count(Server server, String file, String sql) throws SQLException {
        try (Connection database = server.database(file);
                Statement query = database.createStatement();
                ResultSet row = query.executeQuery(sql)) {
            return row.getLong(1);
        }
    }
}
