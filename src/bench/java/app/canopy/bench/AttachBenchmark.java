package app.canopy.bench;

import app.canopy.context.Context;
import app.canopy.context.ContextProvider;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.TearDown;

/** Attaching a tree and detaching it again. The value changes in between, so every consumer is called each time. */
@Fork(1)
@State(Scope.Thread)
public class AttachBenchmark {

    private static final Context<Integer> ROUND = Context.required("round");

    @Param({"watch", "none"})
    public String way;

    @Param({"10000", "100000"})
    public int labels;

    private ContextProvider<Integer> provider;
    private Div tree;
    private long calls;

    @Setup
    public void build() {
        UI ui = Page.open();
        provider = new ContextProvider<>(ROUND, 0);
        ui.add(provider);
        tree = Page.labels(labels, (label, index) -> {
            if (way.equals("watch")) {
                ROUND.watch(label, round -> calls++);
            }
        });
        Page.settle();
    }

    @Benchmark
    public void attach() {
        provider.setValue(provider.getValue() + 1);
        provider.add(tree);
        provider.remove(tree);
    }

    @TearDown
    public void check() {
        if (way.equals("watch") && calls != (long) labels * provider.getValue()) {
            throw new IllegalStateException(calls + " calls in " + provider.getValue() + " rounds");
        }
    }
}
