package app.canopy.load;

import app.canopy.bench.Report;

/** Start to healthy, on a database that exists, with the two jars taking turns. */
final class Starts {
    private static final int ROUNDS = 11;

    private Starts() {}

    static void measure(Server canopy, Server baseline, Report report) throws Exception {
        Load.say("Starting each jar " + ROUNDS + " times");
        var ours = new Samples();
        var theirs = new Samples();
        for (int round = 0; round < ROUNDS; round++) {
            ours.add(canopy.start());
            canopy.close();
            theirs.add(baseline.start());
            baseline.close();
        }
        report.timeAtMost(1.3, "Start to healthy / baseline", ours.median(), theirs.median());
    }
}
