package app.canopy.load;

import app.canopy.bench.Report;
import app.canopy.testing.wire.WireNode;
import app.canopy.testing.wire.WireTab;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** One member of the team ticks tasks, while the fifty others have the same list open. */
final class Viewers {
    private static final int WARM_UP = Load.rounds(1_500);
    private static final int MEASURED = Load.rounds(500);

    private final List<WireTab> tabs;
    private final List<List<WireNode>> tasks;
    private final Samples writes = new Samples();
    private final Samples lastArrivals = new Samples();

    private Viewers(List<WireTab> tabs) {
        this.tabs = tabs;
        tasks = tabs.stream().map(Screens::tasks).toList();
    }

    static void measure(Server canopy, Seed seed, Report report) throws Exception {
        Load.say("Ticking before fifty viewers");
        List<WireTab> tabs = IntStream.range(0, Seed.TEAM)
                .mapToObj(index -> canopy.signIn(Seed.member(index)).open(seed.small()))
                .toList();
        new Viewers(tabs).tick(WARM_UP);
        var run = new Viewers(tabs);
        try (var profile = canopy.profile("viewers")) {
            run.tick(MEASURED);
        }
        var adding = new Viewers(tabs);
        adding.add(MEASURED);
        tabs.forEach(WireTab::close);
        report.timeAtMost(
                5, "Last of 50 viewers / writer, p95", run.lastArrivals.percentile(95), run.writes.percentile(95));
        report.timeBeside("the same, medians", run.lastArrivals.median(), run.writes.median());
        report.timeBeside(
                "adding a task instead, p95", adding.lastArrivals.percentile(95), adding.writes.percentile(95));
    }

    private void add(int rounds) {
        List<WireNode> counters = tabs.stream().map(Screens::counter).toList();
        for (int round = 0; round < rounds; round++) {
            WireTab.Trip trip = Screens.add(tabs.getFirst(), "New task " + round);
            note(
                    trip,
                    viewer -> counters.get(viewer)
                            .text()
                            .equals(counters.getFirst().text()));
        }
    }

    private void tick(int rounds) {
        for (int round = 0; round < rounds; round++) {
            int row = round % tasks.getFirst().size();
            WireNode task = tasks.getFirst().get(row);
            WireTab.Trip trip = Screens.tick(tabs.getFirst(), task);
            note(trip, viewer -> tasks.get(viewer).get(row).isChecked() == task.isChecked());
        }
    }

    private void note(WireTab.Trip trip, IntPredicate showsIt) {
        writes.add(trip.nanos());
        lastArrivals.add(IntStream.range(1, tabs.size())
                        .mapToLong(viewer -> tabs.get(viewer).await(body -> showsIt.test(viewer)))
                        .max()
                        .orElseThrow()
                - trip.startedAt());
        tabs.forEach(WireTab::echo);
    }
}
