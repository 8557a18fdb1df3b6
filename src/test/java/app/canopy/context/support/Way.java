package app.canopy.context.support;

import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.KeyedContext;
import app.canopy.context.KeyedMap;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.signals.Signal;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The ways of consuming a context. */
public enum Way {
    WATCH,
    SELECT,
    SIGNAL,
    CONSUMER,
    KEYED;

    private static final String UNATTACHED = "(unattached)";
    private static final Map<Context<String>, KeyedContext<String, String>> ENTRIES = new ConcurrentHashMap<>();

    public Probe probe(Context<String> context) {
        var probe = new Probe();
        subscribe(context, probe);
        return probe;
    }

    public void subscribe(Context<String> context, Probe probe) {
        switch (this) {
            case WATCH -> context.watch(probe, probe::receive);
            case SELECT -> context.select(probe, List::of, (List<String> part) -> probe.receive(part.getFirst()));
            case SIGNAL -> {
                Signal<String> signal = context.signal(probe, UNATTACHED);
                Signal.effect(probe, () -> {
                    if (!signal.get().equals(UNATTACHED)) {
                        probe.receive(signal.get());
                    }
                });
            }
            case CONSUMER ->
                probe.add(new ContextConsumer(context, value -> {
                    probe.receive(value);
                    return new Span(value);
                }));
            case KEYED ->
                ENTRIES.computeIfAbsent(context, key -> key.keyed(value -> KeyedMap.copyOf(Map.of("only", value))))
                        .watch(probe, "only", entry -> probe.receive(entry.orElseThrow()));
        }
    }
}
