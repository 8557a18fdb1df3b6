package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.support.Casing;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Probe;
import app.canopy.context.support.Way;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.Combinators;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import net.jqwik.api.RandomDistribution;
import net.jqwik.api.lifecycle.AfterTry;
import net.jqwik.api.lifecycle.BeforeTry;

/** Random steps on a real tree, checked after each one against a plain walk up the parents of a model. */
class TreeModelTest extends MockTab {

    private static final List<Context<String>> CONTEXTS = List.of(THEME, LANGUAGE, Context.of("region", "0"));
    private static final List<Way> WAYS = List.of(Way.values());

    enum Kind {
        SET,
        BATCH,
        ADD_CONSUMER,
        ADD_LAYOUT,
        ADD_DERIVED,
        MOVE,
        WRAP,
        WITHDRAW,
        REMOVE,
        HIDE,
        SERIALIZE
    }

    /** The numbers pick nodes, contexts and values, modulo what there is. A batch takes in the next few steps. */
    record Step(Kind kind, int node, int other, int context, int value) {}

    private static final class Node implements Serializable {
        final Map<Context<String>, String> values = new HashMap<>();
        final Map<Context<String>, Registration> provided = new HashMap<>();
        final List<String> expected = new ArrayList<>();
        Component component;
        HasComponents children;
        Node parent;
        Context<String> consumes;
        Context<String> derives;
        Context<String> derivesFrom;
    }

    private Node[] nodes;

    @BeforeTry
    void startWithAnEmptyPage() {
        openTab();
        nodes = new Node[0];
        add(null, mount(new Div()));
    }

    @AfterTry
    void end() {
        closeTab();
    }

    @Provide
    Arbitrary<List<Step>> steps() {
        var kinds = Arbitraries.of(Kind.class)
                .flatMap(kind -> kind == Kind.SERIALIZE || kind == Kind.REMOVE || kind == Kind.HIDE
                        ? Arbitraries.of(kind, Kind.SET, Kind.ADD_CONSUMER)
                        : Arbitraries.just(kind));
        var number = Arbitraries.integers().between(0, 59).withDistribution(RandomDistribution.uniform());
        return Combinators.combine(kinds, number, number, number, number)
                .as(Step::new)
                .list()
                .ofMaxSize(120)
                .withSizeDistribution(RandomDistribution.uniform());
    }

    @Property(seed = "2025", tries = 150)
    void everyConsumerGetsExactlyTheCallsThatAWalkUpItsParentsPredicts(@ForAll("steps") List<Step> steps) {
        var remaining = new ArrayDeque<>(steps);
        while (!remaining.isEmpty()) {
            Step step = remaining.remove();
            if (step.kind == Kind.SERIALIZE) {
                nodes = restore(nodes);
            } else if (step.kind == Kind.BATCH) {
                Context.batch(() -> {
                    for (int taken = 0; taken < 2 + step.value % 4 && !remaining.isEmpty(); taken++) {
                        apply(remaining.remove());
                        assertCallsAsExpected(step);
                    }
                });
            } else {
                apply(step);
            }
            predictCalls();
            assertCallsAsExpected(step);
        }
    }

    private void apply(Step step) {
        Node node = nodes[step.node % nodes.length];
        Node other = nodes[step.other % nodes.length];
        Context<String> context = CONTEXTS.get(step.context % CONTEXTS.size());
        String value = String.valueOf(step.value % 4);
        boolean root = node.equals(nodes[0]);
        switch (step.kind) {
            case SET -> {
                node.values.put(context, value);
                node.provided.put(context, context.provide(node.component, value));
            }
            case WITHDRAW -> {
                if (node.provided.containsKey(context)) {
                    node.values.remove(context);
                    node.provided.remove(context).remove();
                }
            }
            case ADD_CONSUMER -> add(node, WAYS.get(step.other % WAYS.size()).probe(context)).consumes = context;
            case ADD_LAYOUT -> {
                var content = new Div();
                add(node, new Casing(content), content);
            }
            case ADD_DERIVED -> {
                Context<String> from = CONTEXTS.get(step.other % CONTEXTS.size());
                Node added = add(
                        node,
                        stack(Provider.derived(context, in -> mix(in.get(context), in.get(from)), context, from)));
                added.derives = context;
                added.derivesFrom = from;
            }
            case MOVE -> {
                if (!root && !pathFrom(other).contains(node)) {
                    node.parent = other;
                    other.children.addComponentAsFirst(node.component);
                }
            }
            case WRAP -> {
                if (!root) {
                    node.parent = add(node.parent, new ContextProvider<>(context, value, node.component));
                    node.parent.values.put(context, value);
                }
            }
            case REMOVE -> {
                if (!root) {
                    node.parent = null;
                    node.component.removeFromParent();
                }
            }
            case HIDE -> node.component.setVisible(!node.component.isVisible());
            case BATCH, SERIALIZE -> {}
        }
    }

    private <C extends Component & HasComponents> Node add(Node parent, C component) {
        return add(parent, component, component);
    }

    private Node add(Node parent, Component component, HasComponents children) {
        var node = new Node();
        node.component = component;
        node.children = children;
        node.parent = parent;
        nodes = Arrays.copyOf(nodes, nodes.length + 1);
        nodes[nodes.length - 1] = node;
        if (parent != null) {
            parent.children.add(component);
        }
        return node;
    }

    private void predictCalls() {
        for (Node node : nodes) {
            if (node.consumes != null && pathFrom(node).contains(nodes[0])) {
                String value = valueAt(node, node.consumes);
                assertThat(node.consumes.read(node.component)).isEqualTo(value);
                if (node.expected.isEmpty() || !node.expected.getLast().equals(value)) {
                    node.expected.add(value);
                }
            }
        }
    }

    private void assertCallsAsExpected(Step step) {
        for (Node node : nodes) {
            if (node.component instanceof Probe probe) {
                assertThat(probe.seen).as("calls after %s", step).isEqualTo(node.expected);
            }
        }
    }

    private static String valueAt(Node node, Context<String> context) {
        if (node == null) {
            return context.read(new Div());
        }
        if (node.values.containsKey(context)) {
            return node.values.get(context);
        }
        String above = valueAt(node.parent, context);
        if (!context.equals(node.derives)) {
            return above;
        }
        return mix(above, node.values.getOrDefault(node.derivesFrom, valueAt(node.parent, node.derivesFrom)));
    }

    private static String mix(String a, String b) {
        return String.valueOf(Math.floorMod((a + b).hashCode(), 5));
    }

    private static List<Node> pathFrom(Node start) {
        return Stream.iterate(start, Objects::nonNull, node -> node.parent).toList();
    }
}
