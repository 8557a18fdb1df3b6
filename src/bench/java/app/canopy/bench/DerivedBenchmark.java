package app.canopy.bench;

import app.canopy.context.Context;
import app.canopy.context.ContextProvider;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/**
 * One write through a graph of derived values to a label. A chain has one value in each layer, and diamonds have two.
 * Every value changes. Vaadin's cached signals recurse, so the stack is large.
 */
@Fork(value = 1, jvmArgsAppend = "-Xss64m")
@State(Scope.Thread)
public class DerivedBenchmark {

    /** The way, the shape and the number of values. */
    @Param({
        "context chain 1000",
        "context chain 10000",
        "cached chain 1000",
        "context diamonds 1000",
        "context diamonds 10000",
        "cached diamonds 1000"
    })
    public String graph;

    private final Span label = new Span();
    private IntConsumer writer;
    private int layers;
    private int written;

    @Setup
    public void build() {
        String[] words = graph.split(" ", -1);
        int values = Integer.parseInt(words[2]);
        int width = words[1].equals("chain") ? 1 : 2;
        layers = values / width;
        UI ui = Page.open();
        writer = words[0].equals("context") ? ofContexts(ui, width) : ofSignals(ui, width);
        Page.settle();
    }

    @Benchmark
    public void derived() {
        writer.accept(++written);
    }

    @TearDown
    public void check() {
        if (!label.getText().equals(String.valueOf(written + layers))) {
            throw new IllegalStateException("A label shows " + label.getText() + " after " + written + " writes");
        }
    }

    /** Each value needs all of the layer before. */
    private IntConsumer ofContexts(UI ui, int width) {
        Context<Integer> source = Context.required("source");
        var providers = new ArrayList<Provider>();
        List<Context<Integer>> before = List.of(source);
        for (int layer = 0; layer < layers; layer++) {
            Context<Integer> left = before.getFirst();
            Context<Integer> right = before.getLast();
            var made = new ArrayList<Context<Integer>>();
            while (made.size() < width) {
                made.add(Context.required("value"));
                providers.add(
                        before.size() == 1
                                ? Provider.derived(made.getLast(), in -> in.get(left) + 1, left)
                                : Provider.derived(
                                        made.getLast(), in -> Math.max(in.get(left), in.get(right)) + 1, left, right));
            }
            before = made;
        }
        Context<Integer> left = before.getFirst();
        Context<Integer> right = before.getLast();
        Context<Integer> end = Context.required("end");
        providers.add(Provider.derived(end, in -> Math.max(in.get(left), in.get(right)), left, right));
        end.watch(label, value -> label.setText(value.toString()));
        var root = new ContextProvider<>(source, 0, new ProviderStack(providers, label));
        ui.add(root);
        return root::setValue;
    }

    private IntConsumer ofSignals(UI ui, int width) {
        var source = new ValueSignal<>(0);
        List<Signal<Integer>> before = List.of(source);
        for (int layer = 0; layer < layers; layer++) {
            Signal<Integer> left = before.getFirst();
            Signal<Integer> right = before.getLast();
            var made = new ArrayList<Signal<Integer>>();
            while (made.size() < width) {
                made.add(
                        before.size() == 1
                                ? Signal.cached(() -> left.get() + 1)
                                : Signal.cached(() -> Math.max(left.get(), right.get()) + 1));
            }
            before = made;
        }
        List<Signal<Integer>> last = before;
        ui.add(label);
        Signal.effect(
                label,
                () -> label.setText(String.valueOf(
                        Math.max(last.getFirst().get(), last.getLast().get()))));
        return source::set;
    }
}
