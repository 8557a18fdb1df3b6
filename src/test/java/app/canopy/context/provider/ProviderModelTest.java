package app.canopy.context.provider;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.context.support.MockTab;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.CompletableFuture;
import java.util.stream.IntStream;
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

/**
 * Random steps on a tree of derived, lazy and async providers that fail, reload, move and come back, checked after each
 * one against a model that walks up the parents.
 */
class ProviderModelTest extends MockTab {

    private static final List<Context<String>> TEXTS = List.of(THEME, LANGUAGE);
    private static final Context<Async<String>> JOBS = Context.of("jobs", new Async.Ready<>("none"));
    private static final Context<Connection> CONNECTION = Context.of("connection", new Connection(-1, "none"));
    private static final String FAILED = "failed";
    private static final String LOADING = "loading";

    /** Static, since they stand for what lives outside a session that is serialized. */
    private static final Map<Integer, List<CompletableFuture<String>>> LOADS = new HashMap<>();

    private static final List<Integer> MADE_FROM = new ArrayList<>();
    private static final List<Integer> CLOSED = new ArrayList<>();

    enum Kind {
        SET,
        WITHDRAW,
        BATCH,
        ADD_DERIVED,
        ADD_LAZY,
        ADD_ASYNC,
        ADD_VIEW,
        MOVE,
        REMOVE,
        ANSWER,
        FAIL,
        RELOAD,
        END_REQUEST,
        SERIALIZE
    }

    /** The numbers pick nodes, contexts and values, modulo what there is. A batch takes in the next few steps. */
    record Step(Kind kind, int node, int other, int context, int value) {}

    record Connection(int id, String name) implements AutoCloseable, Serializable {
        @Override
        public void close() {
            CLOSED.add(id);
        }
    }

    private static final class Node implements Serializable {
        final Map<Context<String>, String> values = new HashMap<>();
        final Map<Context<String>, Registration> provided = new HashMap<>();
        final Div component = new Div();
        int id;
        Kind kind;
        Node parent;
        Context<String> needs;
        Context<String> derives;
        Component[] views;

        boolean needsOuterJobs;
        boolean keeps;
        String text;
        String outerJobs;
        String state = LOADING;
        boolean running;
        boolean due = true;
    }

    private Node[] nodes;

    @BeforeTry
    void startWithAnEmptyPage() {
        openTab();
        LOADS.clear();
        MADE_FROM.clear();
        CLOSED.clear();
        nodes = new Node[] {new Node()};
        mount(nodes[0].component);
    }

    @AfterTry
    void end() {
        closeTab();
    }

    @Provide
    Arbitrary<List<Step>> steps() {
        var kinds = Arbitraries.of(Kind.class)
                .flatMap(kind -> kind == Kind.SERIALIZE || kind == Kind.REMOVE
                        ? Arbitraries.of(kind, Kind.SET, Kind.ANSWER)
                        : Arbitraries.just(kind));
        var number = Arbitraries.integers().between(0, 59).withDistribution(RandomDistribution.uniform());
        return Combinators.combine(kinds, number, number, number, number)
                .as(Step::new)
                .list()
                .ofMaxSize(120)
                .withSizeDistribution(RandomDistribution.uniform());
    }

    @Property(seed = "2026", tries = 150)
    void thePageShowsWhatTheModelPredictsAndEveryValueIsClosedOnceAndInOrder(@ForAll("steps") List<Step> steps) {
        var remaining = new ArrayDeque<>(steps);
        while (!remaining.isEmpty()) {
            Step step = remaining.remove();
            if (step.kind == Kind.BATCH) {
                Context.batch(() -> {
                    for (int taken = 0; taken < 2 + step.value % 4 && !remaining.isEmpty(); taken++) {
                        changeTree(remaining.remove());
                    }
                });
            } else {
                changeTree(step);
                passTime(step);
            }
            Stream.of(nodes)
                    .filter(node -> node.kind == Kind.ADD_ASYNC && isAttached(node))
                    .sorted(Comparator.comparingInt(node -> pathFrom(node).size()))
                    .forEach(ProviderModelTest::predictLoad);
            Stream.of(nodes).forEach(node -> check(node, step));
            assertThat(takeErrors()).allMatch(error -> FAILED.equals(error.getMessage()));
        }

        nodes[0].component.removeFromParent();
        endRequest();
        assertThat(CLOSED)
                .containsExactlyInAnyOrderElementsOf(
                        IntStream.range(0, MADE_FROM.size()).boxed().toList());
        for (int id = 0; id < MADE_FROM.size(); id++) {
            if (MADE_FROM.get(id) >= 0) {
                assertThat(CLOSED).containsSubsequence(id, MADE_FROM.get(id));
            }
        }
    }

    private void changeTree(Step step) {
        // Later nodes are picked more often, which makes the tree deep.
        Node node = nodes[Math.max(step.node % nodes.length, step.other % nodes.length)];
        Node other = nodes[step.other % nodes.length];
        Context<String> context = TEXTS.get(step.context % 2);
        switch (step.kind) {
            case SET -> {
                other.values.put(context, String.valueOf(step.value % 4));
                other.provided.put(context, context.provide(other.component, other.values.get(context)));
            }
            case WITHDRAW -> {
                if (other.values.remove(context) != null) {
                    other.provided.remove(context).remove();
                }
            }
            case ADD_DERIVED, ADD_LAZY, ADD_ASYNC, ADD_VIEW -> add(node, step, context);
            case MOVE, REMOVE -> {
                Node moved = nodes[step.node % nodes.length];
                if (moved.id != 0 && !pathFrom(other).contains(moved)) {
                    interruptLoadsIn(moved);
                    moved.component.removeFromParent();
                    moved.parent = step.kind == Kind.MOVE ? other : null;
                    if (moved.parent != null) {
                        other.component.add(moved.component);
                    }
                }
            }
            default -> {}
        }
    }

    private void passTime(Step step) {
        List<Node> loaders = Stream.of(nodes)
                .filter(node -> node.kind == Kind.ADD_ASYNC && isAttached(node))
                .filter(node -> node.running || step.kind == Kind.RELOAD)
                .toList();
        Node loader = loaders.isEmpty() ? null : loaders.get(step.node % loaders.size());
        switch (step.kind) {
            case ANSWER, FAIL -> {
                if (loader != null) {
                    List<CompletableFuture<String>> loads = LOADS.get(loader.id);
                    loader.running = false;
                    loader.state = step.kind == Kind.FAIL ? FAILED : "jobs " + loader.text + step.value % 2;
                    if (step.kind == Kind.FAIL) {
                        loads.getLast().completeExceptionally(new IllegalStateException(FAILED));
                    } else {
                        loads.getLast().complete(loader.state);
                    }
                    endRequest();
                }
            }
            case RELOAD -> {
                for (Node next = loader; next != null; ) {
                    next.due = true;
                    Node outer = next.needsOuterJobs ? nearest(next.parent, Kind.ADD_ASYNC) : null;
                    next = outer != null && outer.state.equals(FAILED) ? outer : null;
                }
                if (loader != null) {
                    JOBS.reload(loader.component);
                }
            }
            case END_REQUEST -> endRequest();
            case SERIALIZE -> {
                endRequest();
                nodes = restore(nodes);
                LOADS.values().forEach(List::clear);
                endRequest();
            }
            default -> {}
        }
    }

    private void add(Node parent, Step step, Context<String> need) {
        var node = new Node();
        int id = nodes.length;
        node.id = id;
        node.kind = step.kind;
        node.parent = parent;
        node.needs = need;
        switch (step.kind) {
            case ADD_DERIVED -> {
                node.derives = TEXTS.get(step.value % 2);
                install(node, Provider.derived(node.derives, in -> orThrow(scramble(in.get(need))), need));
            }
            case ADD_LAZY ->
                install(
                        node,
                        Provider.lazy(CONNECTION, in -> connect(in.get(need), in.get(CONNECTION)), need, CONNECTION));
            case ADD_ASYNC -> {
                node.needsOuterJobs = step.value % 2 == 0;
                node.keeps = step.value % 3 == 0;
                LOADS.put(id, new ArrayList<>());
                Provider loader = node.needsOuterJobs
                        ? Provider.async(JOBS, in -> load(id, in.await(JOBS)), need, JOBS)
                        : Provider.async(JOBS, in -> load(id, ""), need);
                install(node, node.keeps ? loader.keepingValueAcross(need) : loader);
            }
            default -> {
                node.views = new Component[] {
                    new ContextConsumer(need, Span::new),
                    suspense(JOBS),
                    new ContextConsumer(JOBS.pending(), pending -> new Span(pending.toString())),
                    new ContextConsumer(CONNECTION, open -> new Span(open.name + "#" + open.id))
                };
                node.component.add(node.views);
            }
        }
        nodes = Arrays.copyOf(nodes, id + 1);
        nodes[id] = node;
        parent.component.add(node.component);
    }

    private void interruptLoadsIn(Node branch) {
        for (Node node : nodes) {
            if (node.running && pathFrom(node).contains(branch)) {
                node.running = false;
                node.due = true;
            }
        }
    }

    private static void predictLoad(Node node) {
        String text = textAt(node, node.needs);
        String outer = node.needsOuterJobs ? jobsAt(node.parent) : "";
        boolean sameOuter = outer.equals(node.outerJobs);
        boolean sameText = text.equals(node.text);
        if (node.due || !sameText || !sameOuter) {
            boolean kept = !node.state.equals(FAILED) && sameOuter && (sameText || node.keeps);
            boolean failed = text.equals(FAILED) || outer.equals(FAILED);
            node.running = !failed && !outer.equals(LOADING);
            node.state = failed ? FAILED : kept && node.running ? node.state : LOADING;
        }
        node.text = text;
        node.outerJobs = outer;
        node.due = false;
    }

    private void check(Node node, Step step) {
        if (node.kind == Kind.ADD_ASYNC) {
            assertThat(LOADS.get(node.id))
                    .as("loads under way after %s", step)
                    .filteredOn(load -> !load.isDone())
                    .hasSize(node.running ? 1 : 0);
        }
        if (node.views != null && isAttached(node)) {
            List<String> shown = Stream.of(node.views)
                    .map(view -> view.getElement().getTextRecursively())
                    .toList();
            String[] connection = shown.get(3).split("#", -1);
            assertThat(List.of(shown.get(0), shown.get(1), shown.get(2), connection[0]))
                    .as("node %s after %s", node.id, step)
                    .containsExactly(
                            textAt(node, node.needs).replace(FAILED, ""),
                            jobsAt(node),
                            String.valueOf(isPendingAt(node)),
                            connectionAt(node).replace(FAILED, ""));
            if (connection.length > 1) {
                assertThat(CLOSED).doesNotContain(Integer.valueOf(connection[1]));
            }
        }
    }

    private static String textAt(Node node, Context<String> context) {
        if (node == null) {
            return context.read(new Div());
        }
        if (node.values.containsKey(context)) {
            return node.values.get(context);
        }
        if (!context.equals(node.derives)) {
            return textAt(node.parent, context);
        }
        return scramble(textAt(node.needs.equals(context) ? node.parent : node, node.needs));
    }

    private static String connectionAt(Node node) {
        Node lazy = nearest(node, Kind.ADD_LAZY);
        return lazy == null ? "none" : nameOf(textAt(lazy, lazy.needs), connectionAt(lazy.parent));
    }

    private static String jobsAt(Node node) {
        Node loader = nearest(node, Kind.ADD_ASYNC);
        return loader == null ? "none" : loader.state;
    }

    private static boolean isPendingAt(Node node) {
        Node loader = nearest(node, Kind.ADD_ASYNC);
        return loader != null
                && (loader.running
                        || loader.state.equals(LOADING)
                        || (loader.needsOuterJobs && !loader.text.equals(FAILED) && isPendingAt(loader.parent)));
    }

    private static String scramble(String text) {
        int number = Math.floorMod(text.hashCode() * 3, 7);
        return text.equals(FAILED) || number == 0 ? FAILED : String.valueOf(number % 4);
    }

    private static String nameOf(String text, String outer) {
        return text.equals(FAILED) || text.equals("3") || outer.equals(FAILED) ? FAILED : outer + "/" + text;
    }

    private static String orThrow(String text) {
        if (text.equals(FAILED)) {
            throw new IllegalStateException(FAILED);
        }
        return text;
    }

    private static Connection connect(String text, Connection outer) {
        assertThat(CLOSED).doesNotContain(outer.id);
        var made = new Connection(MADE_FROM.size(), orThrow(nameOf(text, outer.name)));
        MADE_FROM.add(outer.id);
        return made;
    }

    private static CompletableFuture<String> load(int id, String outerJobs) {
        assertThat(outerJobs).isNotIn(FAILED, LOADING);
        LOADS.get(id).add(new CompletableFuture<>());
        return LOADS.get(id).getLast();
    }

    private static void install(Node node, Provider provider) {
        Provider.install(node.component, List.of(provider));
    }

    private static Node nearest(Node from, Kind kind) {
        return pathFrom(from).stream()
                .filter(node -> node.kind == kind)
                .findFirst()
                .orElse(null);
    }

    private static boolean isAttached(Node node) {
        return pathFrom(node).getLast().id == 0;
    }

    private static List<Node> pathFrom(Node start) {
        return Stream.iterate(start, Objects::nonNull, node -> node.parent).toList();
    }
}
