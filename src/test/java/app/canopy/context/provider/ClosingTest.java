package app.canopy.context.provider;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.support.MockTab;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** When, where and in which order lazy values are closed. */
class ClosingTest extends MockTab {

    private static final Context<Part> CONNECTION = Context.required("connection");
    private static final Context<Part> WRITER = Context.required("writer");
    private static final Context<ExecutorService> WORKERS = Context.required("workers");
    private static final Context<Optional<String>> NAME = Context.of("name", Optional.empty());
    private static final List<String> CLOSED = new CopyOnWriteArrayList<>();
    private static final Provider CONNECT = Provider.lazy(CONNECTION, in -> new Part("connection"), THEME);
    private static final Provider WRITE = Provider.lazy(WRITER, in -> new Part("writer"), CONNECTION);
    private static final Provider WORK =
            Provider.lazy(WORKERS, in -> Executors.newVirtualThreadPerTaskExecutor(), CONNECTION);

    private static class Part implements AutoCloseable, Serializable {
        private final String name;

        Part(String name) {
            this.name = name;
        }

        @Override
        public void close() {
            CLOSED.add(name);
        }
    }

    enum Ending {
        REMOVED,
        WITHDRAWN,
        NEED_CHANGED,
        NEED_CHANGED_WHILE_WATCHED,
        RESTORED_AND_REMOVED,
        SESSION_ENDED
    }

    @BeforeEach
    void forgetClosings() {
        CLOSED.clear();
    }

    @ParameterizedTest
    @EnumSource(Ending.class)
    void aValueIsClosedBeforeTheOneItWasMadeFrom(Ending ending) {
        var host = new Div();
        Registration installed = Provider.install(host, List.of(CONNECT, WRITE));
        var provider = mount(theme("one", host));
        WRITER.read(host);

        switch (ending) {
            case REMOVED -> host.removeFromParent();
            case WITHDRAWN -> installed.remove();
            case NEED_CHANGED -> provider.setValue("two");
            case NEED_CHANGED_WHILE_WATCHED -> {
                WRITER.watch(host, writer -> {});
                provider.setValue("two");
            }
            case RESTORED_AND_REMOVED -> restore(host).removeFromParent();
            case SESSION_ENDED -> {
                MockVaadin.tearDown();
                MockVaadin.setup();
            }
        }
        endRequest();

        assertThat(CLOSED).containsExactly("writer", "connection");
    }

    @Test
    void theOrderHoldsThroughADerivedValueAndCreatesNothingForNobody() {
        var stack = new ProviderStack(List.of(
                CONNECT,
                Provider.derived(LANGUAGE, in -> "schema", CONNECTION),
                Provider.lazy(WRITER, in -> new Part("writer"), LANGUAGE)));
        var direct = new ProviderStack(List.of(CONNECT, WRITE));
        WRITER.read(mount(stack));
        var provider = mount(theme("one", direct));
        WRITER.read(direct);

        provider.setValue("two");
        provider.removeFromParent();
        endRequest();
        stack.removeFromParent();
        endRequest();

        assertThat(CLOSED).containsExactly("writer", "connection", "writer", "connection");
    }

    @Test
    void leavingWhileATaskRunsHoldsUpNeitherTheSessionNorTheTaskAndKeepsWhatItNeedsOpen() {
        var stack = mount(new ProviderStack(List.of(CONNECT, WORK)));
        var finish = new CompletableFuture<Void>().orTimeout(60, TimeUnit.SECONDS);
        ExecutorService workers = WORKERS.read(stack);
        workers.execute(() -> {
            finish.join();
            CLOSED.add("task");
        });

        stack.removeFromParent();
        endRequest();
        assertThat(workers.isShutdown()).isTrue();
        assertThat(CLOSED).isEmpty();

        finish.complete(null);
        await(() -> CLOSED.size() == 2);
        assertThat(CLOSED).containsExactly("task", "connection");
    }

    @Test
    void anySlowValueCanBeClosedOnAnExecutor() {
        var waiting = new ArrayList<Runnable>();
        var stack = mount(new ProviderStack(List.of(CONNECT, WRITE.runningOn(in -> waiting::add))));
        WRITER.read(stack);

        stack.removeFromParent();
        endRequest();
        assertThat(CLOSED).isEmpty();
        onAnotherThread(waiting.getFirst());
        endRequest();

        assertThat(CLOSED).containsExactly("writer", "connection");
    }

    @Test
    void aValueThatIsNotSerializableIsCreatedAnewForEveryKindOfConsumer() {
        var label = new Span();
        var selected = new Span();
        var bound = new Span();
        WORKERS.watch(label, workers -> label.add("w"));
        WORKERS.select(selected, workers -> workers, (ExecutorService workers) -> selected.add("s"));
        bound.bindText(WORKERS.signal(bound).map(workers -> String.valueOf(workers.isShutdown())));
        var stack = mount(new ProviderStack(
                List.of(CONNECT, WORK, Provider.lazy(WRITER, in -> new Part("writer"), WORKERS)),
                label,
                selected,
                bound,
                new ContextConsumer(THEME, WORKERS, (theme, workers) -> new Span("!"))));
        ExecutorService before = WORKERS.read(stack);
        WRITER.read(stack);

        ProviderStack restored = restore(stack);

        assertThat(textOf(restored)).isEqualTo("wwssfalse!");
        assertThat(WORKERS.read(restored)).isNotSameAs(before);
    }

    @Test
    void anOptionalSurvivesSerializationThoughItIsNotSerializable() {
        var label = new Span();
        NAME.watch(label, name -> label.add(name.orElse("nobody")));
        var stack = mount(stack(Provider.state(NAME, Optional.of("Ada")), label));

        ProviderStack restored = restore(stack);
        NAME.set(restored, Optional.of("Ada"));
        NAME.set(restored, Optional.empty());

        assertThat(textOf(restored)).isEqualTo("Adanobody");
    }
}
