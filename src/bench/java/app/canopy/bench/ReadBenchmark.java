package app.canopy.bench;

import app.canopy.context.Context;
import app.canopy.context.ContextProvider;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.function.Supplier;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** Getting a value from 50 levels up. */
@Fork(1)
@State(Scope.Thread)
public class ReadBenchmark {

    private static final int DEPTH = 50;
    private static final Context<String> TEXT = Context.required("text");

    @Param({"read", "findAncestor"})
    public String way;

    private Supplier<Object> reader;

    @Setup
    public void build() {
        UI ui = Page.open();
        var leaf = new Span();
        Component branch = leaf;
        for (int level = 1; level < DEPTH; level++) {
            branch = new Div(branch);
        }
        ui.add(new ContextProvider<>(TEXT, "found", branch));
        reader = way.equals("read")
                ? () -> TEXT.read(leaf)
                : () -> leaf.findAncestor(ContextProvider.class).getValue();
        Page.settle();
    }

    @Benchmark
    public Object depth() {
        return reader.get();
    }
}
