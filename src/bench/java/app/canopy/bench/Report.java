package app.canopy.bench;

import java.util.Locale;
import java.util.Map;
import java.util.function.DoubleFunction;

/** A Markdown table of ratios. A row is left out if its benchmarks were not run. */
public final class Report {

    private static final String ROW = "| %-44s | %9s | %9s | %7s | %-19s |%n";

    private final Map<String, Double> nanoseconds;
    private final StringBuilder table = new StringBuilder(System.lineSeparator())
            .append(ROW.formatted("Work: A / B", "A", "B", "Ratio", "Target"))
            .append(ROW.formatted("", "", "", "", "").replace(' ', '-'));

    public Report(Map<String, Double> nanoseconds) {
        this.nanoseconds = nanoseconds;
    }

    void atMost(double limit, String work, String a, String b) {
        addTimes(work, a, b, ratio -> verdict("at most", limit, ratio <= limit));
    }

    void atLeast(double limit, String work, String a, String b) {
        addTimes(work, a, b, ratio -> verdict("at least", limit, ratio >= limit));
    }

    /** A row with no target, which puts the one above it in proportion. */
    void beside(String work, String a, String b) {
        addTimes("  " + work, a, b, ratio -> "");
    }

    public void timeAtMost(double limit, String work, double a, double b) {
        add(work, time(a), time(b), a / b, verdict("at most", limit, a / b <= limit));
    }

    public void timeBeside(String work, double a, double b) {
        add("  " + work, time(a), time(b), a / b, "");
    }

    public void countAtMost(double limit, String work, double a, double b) {
        add(
                work,
                Long.toString(Math.round(a)),
                Long.toString(Math.round(b)),
                a / b,
                verdict("at most", limit, a / b <= limit));
    }

    public void bytesAtMost(double limit, String work, double a, double b) {
        add(work, size(a), size(b), a / b, verdict("at most", limit, a / b <= limit));
    }

    public void bytesBeside(String work, double a, double b) {
        add("  " + work, size(a), size(b), a / b, "");
    }

    @Override
    public String toString() {
        return table.toString();
    }

    private void addTimes(String work, String a, String b, DoubleFunction<String> target) {
        if (nanoseconds.containsKey(a) && nanoseconds.containsKey(b)) {
            double ratio = nanoseconds.get(a) / nanoseconds.get(b);
            add(work, time(nanoseconds.get(a)), time(nanoseconds.get(b)), ratio, target.apply(ratio));
        }
    }

    private void add(String work, String a, String b, double ratio, String target) {
        table.append(ROW.formatted(work, a, b, String.format(Locale.ROOT, "%.2f", ratio), target));
    }

    private static String verdict(String bound, double limit, boolean met) {
        return bound + " " + String.valueOf(limit).replaceAll("\\.0$", "") + (met ? ": met" : ": MISSED");
    }

    private static String size(double bytes) {
        return bytes < 10_000 ? Math.round(bytes) + " B" : Math.round(bytes / 1e3) + " KB";
    }

    private static String time(double nanos) {
        if (nanos >= 1e9) {
            return String.format(Locale.ROOT, "%.2f s", nanos / 1e9);
        }
        if (nanos < 10_000) {
            return Math.round(nanos) + " ns";
        }
        return nanos < 1_000_000 ? Math.round(nanos / 1e3) + " us" : String.format(Locale.ROOT, "%.2f ms", nanos / 1e6);
    }
}
