package app.canopy.load;

import app.canopy.bench.Report;
import app.canopy.testing.wire.WireNode;
import app.canopy.testing.wire.WireTab;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/** One user edits a list of 100 in every way but ticking, and after each edit clicks the baseline's button. */
final class Edits {
    private static final int WARM_UP_BLOCKS = Load.rounds(300);
    private static final int MEASURED_BLOCKS = Load.rounds(100);
    private static final List<Edit> AT_THE_TOP = List.of(Edit.RENAMING, Edit.REDATING, Edit.REORDERING, Edit.DELETING);

    private final Map<Edit, Samples> times = new EnumMap<>(Edit.class);
    private final Samples clicks = new Samples();

    private Edits() {}

    static void measure(Server canopy, Server baseline, Seed seed, Report report) throws Exception {
        Load.say("Editing");
        try (WireTab list = canopy.signIn(Seed.LONER).open(seed.own());
                WireTab bare = baseline.signIn(Seed.LONER).open("")) {
            new Edits().takeTurns(list, seed.own(), bare, 0, WARM_UP_BLOCKS);
            var run = new Edits();
            try (var profile = canopy.profile("edits")) {
                run.takeTurns(list, seed.own(), bare, WARM_UP_BLOCKS, MEASURED_BLOCKS);
            }
            run.times.forEach((edit, times) -> {
                report.timeAtMost(
                        2.5, edit.label() + " / baseline's click, median", times.median(), run.clicks.median());
                report.timeBeside("p95", times.percentile(95), run.clicks.percentile(95));
            });
        }
    }

    private void takeTurns(WireTab list, String path, WireTab bare, int first, int blocks) {
        WireNode button = Screens.button(bare);
        for (int block = first; block < first + blocks; block++) {
            Screens.reopen(list, path);
            Edit.block(block, AT_THE_TOP, (edit, round) -> {
                times.computeIfAbsent(edit, key -> new Samples())
                        .add(edit.make(list, round).nanos());
                clicks.add(bare.click(button).nanos());
            });
        }
    }
}
