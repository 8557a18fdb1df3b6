package app.canopy.bench;

import java.util.HashMap;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.results.RunResult;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;

/** Runs the benchmarks whose names match the argument, and prints each result beside its peer and its target. */
public final class Benchmarks {

    private Benchmarks() {}

    public static void main(String[] arguments) throws Exception {
        if (arguments[0].equals("Import")) {
            ImportSpeed.main(arguments);
            return;
        }
        var options = new OptionsBuilder()
                .include(arguments[0])
                .mode(Mode.AverageTime)
                .timeUnit(TimeUnit.NANOSECONDS)
                .warmupIterations(6)
                .warmupTime(TimeValue.milliseconds(500))
                .measurementIterations(7)
                .measurementTime(TimeValue.milliseconds(500))
                .addProfiler(CpuTime.class)
                .shouldFailOnError(true)
                .build();
        var times = new HashMap<String, Double>();
        for (RunResult result : new Runner(options).run()) {
            times.put(
                    nameOf(result),
                    result.getSecondaryResults()
                            .get(CpuTime.LABEL)
                            .getStatistics()
                            .getPercentile(50));
        }
        System.out.println(compare(times));
    }

    private static Report compare(Map<String, Double> times) {
        var report = new Report(times);
        report.atMost(1.1, "Write to 10,000: watch / listener list", "write watch", "write listeners");
        report.beside("Signal.effect / watch", "write effect", "write watch");
        report.beside("Signal.effect / listener list", "write effect", "write listeners");
        report.atLeast(
                3,
                "Chain of 1,000: Signal.cached / derived",
                "derived cached chain 1000",
                "derived context chain 1000");
        report.beside("growth to 10,000, derived", "derived context chain 10000", "derived context chain 1000");
        report.atLeast(
                3,
                "Diamonds of 1,000: Signal.cached / derived",
                "derived cached diamonds 1000",
                "derived context diamonds 1000");
        report.beside("growth to 10,000, derived", "derived context diamonds 10000", "derived context diamonds 1000");
        report.atLeast(50, "One slice of 10,000: Signal.cached / select", "slice cached", "slice select");
        report.atMost(2, "One key: at 100,000 / at 100", "key 100 of 100000 keyed", "key 100 of 100 keyed");
        report.beside("the same, hand-written", "key 100 of 100000 listeners", "key 100 of 100 listeners");
        report.beside("every key in turn", "key 100000 of 100000 keyed", "key 100 of 100 keyed");
        report.beside("every key in turn, hand-written", "key 100000 of 100000 listeners", "key 100 of 100 listeners");
        report.atMost(1, "Depth 50: read / findAncestor", "depth read", "depth findAncestor");
        report.atMost(2, "Attach and detach 10,000: watch / none", "attach 10000 watch", "attach 10000 none");
        report.atMost(2, "Attach and detach 100,000: watch / none", "attach 100000 watch", "attach 100000 none");
        report.beside("growth from 10,000, watch", "attach 100000 watch", "attach 10000 watch");
        report.beside("growth from 10,000, none", "attach 100000 none", "attach 10000 none");
        report.bytesAtMost(0.5, "Heap per consumer: watch / Signal.effect", Footprint.ofWatch(), Footprint.ofEffect());
        return report;
    }

    /** The method's name, then the parameters' values in the order of their names. */
    private static String nameOf(RunResult result) {
        var parameters = result.getParams();
        return Stream.concat(
                        Stream.of(result.getPrimaryResult().getLabel()),
                        parameters.getParamsKeys().stream().sorted().map(parameters::getParam))
                .collect(Collectors.joining(" "));
    }
}
