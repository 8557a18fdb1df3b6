package app.canopy.bench;

import app.canopy.context.Context;
import app.canopy.context.ContextProvider;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One element of a list changes, and each of 10,000 consumers selects its own. */
@Fork(1)
@State(Scope.Thread)
public class SliceBenchmark {

    private static final int CONSUMERS = 10_000;
    private static final int CHANGING = CONSUMERS / 2;
    private static final Context<List<String>> ROWS = Context.required("rows");

    @Param({"select", "cached"})
    public String way;

    private final List<String> unchanged =
            IntStream.range(0, CONSUMERS).mapToObj(index -> "row " + index).toList();
    private final List<String> even = rowsWith("even");
    private final List<String> odd = rowsWith("odd");
    private boolean isOdd;
    private Consumer<List<String>> writer;
    private Div labels;

    @Setup
    public void build() {
        UI ui = Page.open();
        if (way.equals("select")) {
            labels = Page.labels(
                    CONSUMERS, (label, index) -> ROWS.select(label, rows -> rows.get(index), label::setText));
            var provider = new ContextProvider<>(ROWS, even, labels);
            ui.add(provider);
            writer = provider::setValue;
        } else {
            var signal = new ValueSignal<>(even);
            labels = Page.labels(CONSUMERS, (label, index) -> {
                Signal<String> slice = Signal.cached(() -> signal.get().get(index));
                Signal.effect(label, () -> label.setText(slice.get()));
            });
            ui.add(new Div(labels));
            writer = signal::set;
        }
        Page.settle();
    }

    @Benchmark
    public void slice() {
        isOdd = !isOdd;
        writer.accept(isOdd ? odd : even);
    }

    @TearDown
    public void check() {
        Page.check(labels, isOdd ? "odd" : "even", 1);
    }

    private List<String> rowsWith(String changed) {
        var rows = new ArrayList<>(unchanged);
        rows.set(CHANGING, changed);
        return rows;
    }
}
