package app.canopy.bench;

import app.canopy.context.Context;
import app.canopy.context.ContextProvider;
import app.canopy.context.KeyedContext;
import app.canopy.context.KeyedMap;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One entry of a map changes, and the one label that follows its key is set. Making the new map is part of the work. */
@Fork(1)
@State(Scope.Thread)
public class KeyBenchmark {

    private static final Context<KeyedMap<Integer, String>> TITLES = Context.required("titles");
    private static final KeyedContext<Integer, String> BY_KEY = TITLES.keyed(titles -> titles);

    /** {@code listeners} is a mutable hash map of values beside one of callbacks. */
    @Param({"keyed", "listeners"})
    public String way;

    /** How many keys take turns to change, of how many. Changing them all adds the cost of missing the CPU's caches. */
    @Param({"100 of 100", "100 of 100000", "100000 of 100000"})
    public String keys;

    private Integer[] changing;
    private int turn;
    private String text = "odd";
    private BiConsumer<Integer, String> writer;
    private Div labels;

    @Setup
    public void build() {
        UI ui = Page.open();
        int consumers = Integer.parseInt(keys.substring(keys.lastIndexOf(' ') + 1));
        var titles = new HashMap<Integer, String>();
        IntStream.range(0, consumers).forEach(key -> titles.put(key, "even"));
        var shuffled = new ArrayList<>(titles.keySet());
        Collections.shuffle(shuffled, new Random(1));
        changing = shuffled.subList(0, Integer.parseInt(keys.substring(0, keys.indexOf(' '))))
                .toArray(Integer[]::new);
        if (way.equals("keyed")) {
            labels = Page.labels(
                    consumers, (label, key) -> BY_KEY.watch(label, key, title -> label.setText(title.orElseThrow())));
            var provider = new ContextProvider<>(TITLES, KeyedMap.copyOf(titles), labels);
            ui.add(provider);
            writer = (key, title) -> provider.setValue(provider.getValue().with(key, title));
        } else {
            var listeners = new HashMap<Integer, Consumer<String>>();
            labels = Page.labels(consumers, (label, key) -> listeners.put(key, label::setText));
            ui.add(new Div(labels));
            writer = (key, title) -> {
                titles.put(key, title);
                listeners.get(key).accept(title);
            };
        }
        Page.settle();
    }

    @Benchmark
    public void key() {
        writer.accept(changing[turn], text);
        if (++turn == changing.length) {
            turn = 0;
            text = text.equals("even") ? "odd" : "even";
        }
    }

    @TearDown
    public void check() {
        writer.accept(changing[0], "last");
        Page.check(labels, "last", 1);
    }
}
