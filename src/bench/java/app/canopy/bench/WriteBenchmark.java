package app.canopy.bench;

import app.canopy.context.Context;
import app.canopy.context.ContextProvider;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import java.util.ArrayList;
import java.util.function.Consumer;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** One write to 10,000 consumers that each set a label. */
@Fork(2)
@State(Scope.Thread)
public class WriteBenchmark {

    private static final int CONSUMERS = 10_000;
    private static final Context<String> TEXT = Context.required("text");

    @Param({"watch", "listeners", "effect"})
    public String way;

    private Consumer<String> writer;
    private Div labels;
    private String text = "even";

    @Setup
    public void build() {
        UI ui = Page.open();
        switch (way) {
            case "watch" -> {
                labels = Page.labels(CONSUMERS, (label, index) -> TEXT.watch(label, label::setText));
                var provider = new ContextProvider<>(TEXT, text, labels);
                ui.add(provider);
                writer = provider::setValue;
            }
            case "listeners" -> {
                var listeners = new ArrayList<Consumer<String>>();
                labels = Page.labels(CONSUMERS, (label, index) -> listeners.add(label::setText));
                ui.add(new Div(labels));
                writer = value -> listeners.forEach(listener -> listener.accept(value));
                writer.accept(text);
            }
            case "effect" -> {
                var signal = new ValueSignal<>(text);
                labels = Page.labels(
                        CONSUMERS, (label, index) -> Signal.effect(label, () -> label.setText(signal.get())));
                ui.add(new Div(labels));
                writer = signal::set;
            }
            default -> throw new IllegalArgumentException(way);
        }
        Page.settle();
    }

    @Benchmark
    public void write() {
        text = text.equals("even") ? "odd" : "even";
        writer.accept(text);
    }

    @TearDown
    public void check() {
        Page.check(labels, text, CONSUMERS);
    }
}
