package app.canopy.context;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.internal.tree.Lookup;
import app.canopy.context.support.MockTab;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.function.SerializableFunction;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class AsyncProviderTest extends MockTab {

    private static final Context<Async<String>> ORDERS = Context.required("orders");
    private static final List<CompletableFuture<String>> LOADS = new ArrayList<>();
    private static final Provider LOADER = Provider.async(
            ORDERS,
            in -> {
                LOADS.add(new CompletableFuture<>());
                return LOADS.getLast();
            },
            THEME);

    @BeforeEach
    void forgetLoads() {
        LOADS.clear();
    }

    @Test
    void theFallbackShowsUntilTheValueArrivesFromAnotherThread() {
        var stack = stack(LOADER, boundary());
        assertThat(LOADS).isEmpty();
        mount(stack);
        assertThat(shown()).isEqualTo("Loading");

        onAnotherThread(() -> LOADS.getFirst().complete("3 orders"));

        assertThat(shown()).isEqualTo("3 orders");
        assertThat(LOADS).hasSize(1);
    }

    @Test
    void aFailureIsShownAndCanBeRetried() {
        mount(stack(LOADER, boundary()));
        LOADS.getFirst().completeExceptionally(new IOException("offline"));
        assertThat(shown()).isEqualTo("offline");

        _click(_get(Button.class));
        assertThat(shown()).isEqualTo("Loading");
        LOADS.getLast().complete("3 orders");

        assertThat(shown()).isEqualTo("3 orders");
    }

    @Test
    void aLoaderThatThrowsOrGivesNullHasFailed() {
        var throwing = mount(stack(Provider.async(ORDERS, in -> {
            throw new IllegalStateException("no network");
        })));
        var empty = mount(stack(Provider.async(ORDERS, in -> CompletableFuture.completedFuture(null))));

        assertThat(List.of(ORDERS.read(throwing), ORDERS.read(empty))).hasOnlyElementsOfType(Async.Failed.class);
    }

    @Test
    void aDetachCancelsTheLoadAndComingBackStartsAnother() {
        var stack = mount(stack(LOADER, boundary()));

        stack.removeFromParent();
        assertThat(LOADS).singleElement().matches(CompletableFuture::isCancelled);
        mount(stack);
        LOADS.getLast().complete("3 orders");

        assertThat(shown()).isEqualTo("3 orders");
    }

    @Test
    void aReadyValueSurvivesAMove() {
        var stack = mount(stack(LOADER, boundary()));
        LOADS.getFirst().complete("3 orders");
        endRequest();

        mount(new Div(stack));

        assertThat(shown()).isEqualTo("3 orders");
        assertThat(LOADS).hasSize(1);
    }

    @Test
    void aLateReplyNeverReplacesANewerOne() {
        var provider = mount(theme("one", stack(LOADER, boundary())));
        LOADS.getFirst().complete("old, and still queued");

        provider.setValue("two");
        assertThat(shown()).isEqualTo("Loading");
        provider.setValue("three");
        LOADS.get(2).complete("newest");
        LOADS.get(1).complete("late");

        assertThat(shown()).isEqualTo("newest");
    }

    @Test
    void contentThatFailsToBuildIsCaughtByTheBoundary() {
        var attempts = new AtomicInteger();
        mount(stack(LOADER, boundary(value -> {
            if (attempts.incrementAndGet() == 1) {
                throw new IllegalStateException("broken");
            }
            return new Span(value);
        })));
        LOADS.getFirst().complete("3 orders");
        assertThat(shown()).isEqualTo("broken");
        assertThat(takeErrors()).hasSize(1);

        _click(_get(Button.class));

        assertThat(shown()).isEqualTo("3 orders");
    }

    @Test
    void aLoadThatWasRunningStartsAgainInARestoredSession() {
        restore(mount(stack(LOADER, boundary())));
        endRequest();

        assertThat(LOADS).hasSize(2);
        LOADS.getLast().complete("3 orders");
        assertThat(shown()).isEqualTo("3 orders");
    }

    @Test
    void aFailureCanBeRetriedInARestoredSession() {
        var stack = mount(stack(LOADER, boundary()));
        LOADS.getFirst().completeExceptionally(new IOException("offline"));
        endRequest();

        assertThat(ORDERS.read(restore(stack))).isInstanceOf(Async.Failed.class);
        _click(_get(Button.class));
        LOADS.getLast().complete("3 orders");

        assertThat(shown()).isEqualTo("3 orders");
    }

    @Test
    void aFailureSurvivesWhenTheStreamReachesItBeforeItsProvider() {
        var stack = mount(stack(LOADER));
        LOADS.getFirst().completeExceptionally(new IOException("offline"));
        endRequest();

        var restored = copy(new Object[] {ORDERS.read(stack), stack});

        assertThat(Lookup.slot(ORDERS.key(), (Component) restored[1]).peek()).isSameAs(restored[0]);
    }

    private static Suspense boundary() {
        return boundary(Span::new);
    }

    private static Suspense boundary(SerializableFunction<String, Component> ready) {
        return new Suspense(
                ORDERS,
                ready,
                () -> new Span("Loading"),
                failed -> new Button(
                        failed.error().getMessage(), click -> failed.retry().run()));
    }

    private static String shown() {
        endRequest();
        return _get(Suspense.class).getElement().getTextRecursively();
    }
}
