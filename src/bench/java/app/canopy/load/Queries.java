package app.canopy.load;

import app.canopy.bench.Report;
import app.canopy.testing.Backend;
import app.canopy.testing.LocalServer;
import app.canopy.testing.WatchedPool;
import app.canopy.testing.wire.Visitor;
import app.canopy.testing.wire.WireNode;
import app.canopy.testing.wire.WireTab;
import java.time.Clock;
import java.time.Duration;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Counts the SQL statements that an edit causes with one other viewer of the list, and with fifty. Nothing is timed, so
 * the server runs in this JVM, where its pool can be watched.
 */
final class Queries {
    private static final List<Edit> AT_THE_TOP =
            List.of(Edit.TICKING, Edit.RENAMING, Edit.REDATING, Edit.REORDERING, Edit.DELETING);

    /** For a read that follows the push. */
    private static final Duration AFTERMATH = Duration.ofMillis(50);

    private Queries() {}

    static void measure(Server canopy, Seed seed, Report report) {
        Load.say("Counting queries");
        try (var server = LocalServer.watched(canopy.folder.resolve("data"), Clock.systemUTC())) {
            Map<Edit, Samples> withOne = count(server, seed.shared(), 1, 0);
            Map<Edit, Samples> withAll = count(server, seed.shared(), Seed.TEAM - 1, 1);
            withAll.forEach((edit, counts) -> report.countAtMost(
                    1,
                    edit.label() + ": queries, 50 viewers / one",
                    counts.median(),
                    withOne.get(edit).median()));
        }
    }

    /** The median of these leaves out what the start of a minute reads. */
    private static Map<Edit, Samples> count(LocalServer server, String path, int others, int block) {
        List<WireTab> tabs = IntStream.rangeClosed(0, others)
                .mapToObj(index -> {
                    var browser = new Visitor(server.root);
                    browser.signIn(Seed.member(index), Backend.PASSWORD);
                    return browser.open(path);
                })
                .toList();
        WireTab writer = tabs.getFirst();
        var counts = new EnumMap<Edit, Samples>(Edit.class);
        Edit.block(block, AT_THE_TOP, (edit, round) -> {
            List<String> statements = server.get(WatchedPool.class).statementsOf(() -> {
                edit.make(writer, round);
                List<String> expected = writer.read(body -> glance(body, edit));
                for (WireTab tab : tabs) {
                    tab.await(body -> glance(body, edit).equals(expected));
                    tab.echo();
                }
                LockSupport.parkNanos(AFTERMATH.toNanos());
            });
            counts.computeIfAbsent(edit, key -> new Samples()).add(statements.size());
        });
        tabs.forEach(WireTab::close);
        return counts;
    }

    /** What the edit changes on every page: the counter, and the first rows unless it was at the end of the list. */
    private static List<String> glance(WireNode body, Edit edit) {
        return Stream.concat(
                        body.shown().filter(node -> node.hasClass("counter")),
                        body.shown().filter(node -> node.hasClass("task")).limit(edit == Edit.ADDING ? 0 : 3))
                .map(WireNode::text)
                .toList();
    }
}
