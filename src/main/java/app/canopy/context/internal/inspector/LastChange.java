package app.canopy.context.internal.inspector;

import app.canopy.context.internal.ContextKey;
import com.vaadin.flow.component.Component;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Set;

/** The writes of one change and the consumers it ran. It keeps names only, so that it holds no component in memory. */
final class LastChange implements Serializable {

    private static final int MAX_LISTED = 20;

    record Consumer(String component, String context) implements Serializable {}

    private final Set<String> written = new LinkedHashSet<>();
    private final Map<Consumer, Integer> runs = new LinkedHashMap<>();
    private int total;
    private int unlisted;

    void wrote(ContextKey<?> context) {
        written.add(context.name());
    }

    void ran(ContextKey<?> context, Component owner) {
        total++;
        var consumer = new Consumer(InspectorNames.of(owner), context.name());
        if (runs.size() < MAX_LISTED || runs.containsKey(consumer)) {
            runs.merge(consumer, 1, Integer::sum);
        } else {
            unlisted++;
        }
    }

    Set<String> written() {
        return written;
    }

    /** Consumers that look alike, such as the rows of a list, are counted together. */
    Map<Consumer, Integer> runs() {
        return runs;
    }

    int total() {
        return total;
    }

    int unlisted() {
        return unlisted;
    }
}
