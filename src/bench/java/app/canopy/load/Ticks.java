package app.canopy.load;

import app.canopy.bench.Report;
import app.canopy.testing.wire.WireNode;
import app.canopy.testing.wire.WireTab;
import java.util.List;

/** One user ticks and unticks each task on the screen in turn, and after each tick clicks the baseline's button. */
final class Ticks {
    private static final int WARM_UP = Load.rounds(15_000);
    private static final int MEASURED = Load.rounds(5_000);

    private Ticks() {}

    static void measure(Server canopy, Server baseline, Seed seed, Report report) throws Exception {
        Load.say("Ticking");
        try (WireTab list = canopy.signIn(Seed.LONER).open(seed.own());
                WireTab bare = baseline.signIn(Seed.LONER).open("")) {
            takeTurns(list, bare, WARM_UP, new Samples(), new Samples());
            var ticks = new Samples();
            var clicks = new Samples();
            try (var ours = canopy.profile("tick");
                    var theirs = baseline.profile("click")) {
                takeTurns(list, bare, MEASURED, ticks, clicks);
            }
            Screens.require(
                    Screens.button(bare).text().equals(Integer.toString(WARM_UP + MEASURED)), "A click was lost");
            report.timeAtMost(1.75, "Tick / baseline's click, median", ticks.median(), clicks.median());
            report.timeAtMost(1.75, "Tick / baseline's click, p95", ticks.percentile(95), clicks.percentile(95));
        }
    }

    private static void takeTurns(WireTab list, WireTab bare, int rounds, Samples ticks, Samples clicks) {
        List<WireNode> tasks = Screens.tasks(list);
        WireNode counter = Screens.counter(list);
        WireNode button = Screens.button(bare);
        for (int round = 0; round < rounds; round++) {
            String left = list.read(body -> counter.text());
            ticks.add(Screens.tick(list, tasks.get(round % tasks.size())).nanos());
            Screens.require(
                    !list.read(body -> counter.text()).equals(left), "The reply to a tick left the counter as it was");
            clicks.add(bare.click(button).nanos());
        }
    }
}
