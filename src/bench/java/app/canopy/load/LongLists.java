package app.canopy.load;

import app.canopy.bench.Report;
import app.canopy.testing.wire.Visitor;
import app.canopy.testing.wire.WireNode;
import app.canopy.testing.wire.WireTab;
import java.io.IOException;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** Opening, searching and Today for someone who has a list of 100 tasks and one of 100,000. */
final class LongLists {
    private static final int WARM_UP = Load.rounds(600);
    private static final int MEASURED = Load.rounds(200);
    private static final int TABS = 200;

    private record Search(String label, String words, boolean finds) {}

    private static final List<Search> SEARCHES = List.of(
            new Search("a common word", "bicycle", true),
            new Search("a rare word", Seed.RARE_WORD, true),
            new Search("no match", "the marzipan", false));

    private final Map<String, Samples> samples = new HashMap<>();
    private final WireTab tab;
    private final Seed seed;

    private LongLists(WireTab tab, Seed seed) {
        this.tab = tab;
        this.seed = seed;
    }

    static void measure(Server canopy, Seed seed, Report report) throws Exception {
        Load.say("Opening and searching long lists");
        try (WireTab tab = canopy.signIn(Seed.member(0)).open("")) {
            new LongLists(tab, seed).takeTurns(WARM_UP);
            var run = new LongLists(tab, seed);
            try (var profile = canopy.profile("lists")) {
                run.takeTurns(MEASURED);
            }
            double open = run.median("small");
            report.timeAtMost(1.3, "Open 100,000 tasks / 100, time", run.median("large"), open);
            report.bytesAtMost(
                    1.3, "Open 100,000 tasks / 100, bytes sent", run.median("large bytes"), run.median("small bytes"));
            report.timeAtMost(3, "Today / open", run.median("today"), open);
            SEARCHES.forEach(search ->
                    report.timeAtMost(3, "Search, " + search.label + " / open", run.median(search.label), open));
        }
        Visitor browser = canopy.signIn(Seed.member(0));
        report.bytesAtMost(
                1.3,
                "Open 100,000 tasks / 100, heap",
                heapPerTab(canopy, browser, seed.large(), "large"),
                heapPerTab(canopy, browser, seed.small(), "small"));
    }

    private static double heapPerTab(Server canopy, Visitor browser, String list, String label) throws IOException {
        // These take up the server's buffers and pools, which would otherwise count against the first list measured.
        open(browser, list).forEach(WireTab::close);
        long before = canopy.liveHeap("before-" + label);
        List<WireTab> tabs = open(browser, list);
        long after = canopy.liveHeap(label);
        tabs.forEach(WireTab::close);
        return (after - before) / (double) TABS;
    }

    private static List<WireTab> open(Visitor browser, String list) {
        return Stream.generate(() -> browser.open(list)).limit(TABS).toList();
    }

    /** Each list is opened from the empty Inbox, as by a click in the drawer. */
    private void takeTurns(int rounds) {
        for (int round = 0; round < rounds; round++) {
            tab.navigate("");
            note("small", tab.navigate(seed.small()), true);
            tab.navigate("");
            note("large", tab.navigate(seed.large()), true);
            tab.navigate("");
            note("today", tab.navigate("today"), true);
            tab.navigate("search");
            WireNode field = tab.find("vaadin-text-field", "Search").orElseThrow();
            for (Search search : SEARCHES) {
                note(search.label, tab.type(field, search.words), search.finds);
                tab.type(field, "");
            }
        }
    }

    private void note(String work, WireTab.Trip trip, boolean showsTasks) {
        Screens.require(Screens.tasks(tab).isEmpty() != showsTasks, "Wrong rows for " + work);
        samples.computeIfAbsent(work, key -> new Samples()).add(trip.nanos());
        samples.computeIfAbsent(work + " bytes", key -> new Samples()).add(trip.bytes());
    }

    private double median(String work) {
        return samples.get(work).median();
    }
}
