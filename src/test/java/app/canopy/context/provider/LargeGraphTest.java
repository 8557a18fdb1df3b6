package app.canopy.context.provider;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.Context;
import app.canopy.context.ContextProvider;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.support.MockTab;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.function.SerializableFunction;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Work is counted, not timed. A walk that met a value twice would never end on these graphs. */
class LargeGraphTest extends MockTab {

    private static final int LAYERS = 500;
    private static final AtomicInteger COMPARISONS = new AtomicInteger();
    private static final List<Context<Integer>> LEFT = counted("left");
    private static final List<Context<Integer>> RIGHT = counted("right");
    private static final Context<Integer> FIRST = LEFT.getFirst();
    private static final Context<Integer> LAST = LEFT.getLast();

    private final List<Integer> seen = new ArrayList<>();
    private int computed;

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void layersOfDiamondsAreAttachedWrittenAndReadWhenDetachedInLinearWork(boolean nested) {
        var leaf = new Div();
        LAST.watch(leaf, seen::add);
        Component top = leaf;
        var all = new ArrayList<Provider>();
        for (int layer = LAYERS; layer > 0; layer--) {
            all.addAll(0, layer(layer));
            top = nested ? new ProviderStack(layer(layer), top) : top;
        }
        var root = new ContextProvider<>(FIRST, 0, nested ? top : new ProviderStack(all, leaf));

        assertLinear(() -> mount(root));
        assertLinear(() -> root.setValue(1));
        assertLinear(() -> {
            root.removeFromParent();
            root.setValue(2);
            seen.add(LAST.read(leaf));
        });

        assertThat(seen).containsExactly(LAYERS, LAYERS + 1, LAYERS + 2);
    }

    @Test
    void aFailureCrossesThemInLinearWorkAndIsReportedOnce() {
        var leaf = new Div();
        LAST.watch(leaf, seen::add);
        var all = new ArrayList<>(List.of(Provider.derived(FIRST, in -> 1 / in.get(FIRST), FIRST)));
        IntStream.rangeClosed(1, LAYERS).forEach(layer -> all.addAll(layer(layer)));
        var root = mount(new ContextProvider<>(FIRST, 1, new ProviderStack(all, leaf)));

        assertLinear(() -> root.setValue(0));
        assertThat(takeErrors()).hasSize(1);
        assertLinear(() -> LAST.reload(leaf));
        assertThat(takeErrors()).hasSize(1);
    }

    @Test
    void aLongChainNeedsNoDeepStack() {
        var leaf = new Div();
        LAST.watch(leaf, seen::add);
        var chain = Collections.nCopies(20_000, Provider.derived(LAST, in -> in.get(LAST) + 1, LAST));

        mount(new ContextProvider<>(LAST, 0, new ProviderStack(chain, leaf))).setValue(1);

        assertThat(seen).containsExactly(20_000, 20_001);
    }

    /** Two values that each need both of the layer before. */
    private List<Provider> layer(int number) {
        Context<Integer> left = LEFT.get(number - 1);
        Context<Integer> right = RIGHT.get(number - 1);
        SerializableFunction<Provider.Inputs, Integer> both = in -> {
            computed++;
            return Math.max(in.get(left), in.get(right)) + 1;
        };
        return List.of(
                Provider.derived(LEFT.get(number), both, left, right),
                Provider.derived(RIGHT.get(number), both, left, right));
    }

    private void assertLinear(Runnable work) {
        computed = 0;
        COMPARISONS.set(0);
        work.run();
        assertThat(computed).isLessThanOrEqualTo(2 * LAYERS);
        assertThat(COMPARISONS.get()).isLessThanOrEqualTo(10 * LAYERS);
    }

    private static List<Context<Integer>> counted(String name) {
        return IntStream.rangeClosed(0, LAYERS)
                .mapToObj(layer -> Context.of(name + layer, 0).comparedBy((a, b) -> {
                    COMPARISONS.incrementAndGet();
                    return a.equals(b);
                }))
                .toList();
    }
}
