package app.canopy.load;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/** Measurements of one kind, which any thread may add to. */
final class Samples {
    private final List<Long> values = new ArrayList<>();

    synchronized void add(long value) {
        values.add(value);
    }

    synchronized int count() {
        return values.size();
    }

    double median() {
        return percentile(50);
    }

    synchronized double percentile(int percent) {
        Collections.sort(values);
        return values.get((int) Math.ceil(values.size() * percent / 100.0) - 1);
    }
}
