package app.canopy.context.provider;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.MissingContextException;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.Suspense;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Way;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Reloading, retrying and sharing loads. */
class ReloadTest extends MockTab {

    private static final Context<Async<String>> CUSTOMER = Context.required("customer");
    private static final Context<Async<String>> ORDERS = Context.required("orders");
    private static final List<CompletableFuture<String>> LOADS = new ArrayList<>();
    private static final Provider LOADER = Provider.async(ORDERS, in -> load(), THEME, LANGUAGE);

    private final Suspense view = suspense(ORDERS);
    private final List<Boolean> pending = new ArrayList<>();

    @BeforeEach
    void forgetLoads() {
        LOADS.clear();
    }

    @Test
    void aReloadKeepsTheOldContentUntilTheNewValueArrives() {
        ORDERS.pending().watch(view, pending::add);
        mount(stack(LOADER, view));
        answer("old");
        Component content = _get(view, Span.class);

        ORDERS.reload(view);
        assertThat(_get(view, Span.class)).isSameAs(content);
        assertThat(view.getElement().getAttribute("aria-busy")).isEqualTo("true");
        answer("new");

        assertThat(textOf(view)).isEqualTo("new");
        assertThat(pending).containsExactly(true, false, true, false);
    }

    @Test
    void anEqualResultBuildsNothingAndAFailedReloadShowsItsFailure() {
        mount(stack(LOADER, view));
        answer("same");
        Component content = _get(view, Span.class);

        ORDERS.reload(view);
        answer("same");
        assertThat(_get(view, Span.class)).isSameAs(content);

        ORDERS.reload(view);
        LOADS.getLast().completeExceptionally(new IOException("offline"));
        assertThat(textOf(view)).isEqualTo("offline");
        assertThat(ORDERS.pending().read(view)).isFalse();
    }

    @Test
    void aValueIsKeptOnlyAcrossTheNamedNeeds() {
        var page = mount(new Div(stack(LOADER.keepingValueAcross(THEME), view)));
        answer("first");

        THEME.provide(page, "a filter");
        THEME.provide(page, "another");
        assertThat(textOf(view)).isEqualTo("first");
        assertThat(LOADS.get(1)).isCancelled();

        LANGUAGE.provide(page, "another user");
        assertThat(textOf(view)).isEqualTo("loading");
    }

    @Test
    void aReloadGoesOnAfterAMoveAndARestore() {
        var stack = mount(stack(LOADER, suspense(ORDERS)));
        answer("old");
        ORDERS.reload(stack);

        mount(new Div(stack));
        ProviderStack restored = restore(stack);
        assertThat(textOf(restored)).isEqualTo("old");
        assertThat(ORDERS.pending().read(restored)).isTrue();
        answer("new");

        assertThat(textOf(restored)).isEqualTo("new");
    }

    @Test
    void pendingCanBeNeededAndPassesToWhatIsDerived() {
        var stack = new ProviderStack(List.of(
                LOADER,
                Provider.derived(CUSTOMER, in -> in.get(ORDERS).map(String::trim), ORDERS),
                Provider.derived(USER, in -> in.get(CUSTOMER.pending()) ? "busy" : "idle", CUSTOMER.pending())));
        var probe = Way.WATCH.probe(USER);
        mount(stack).add(probe);
        answer(" old ");

        ORDERS.reload(stack);

        assertThat(probe.seen).containsExactly("busy", "idle", "busy");
        assertThat(CUSTOMER.read(stack)).isEqualTo(new Async.Ready<>("old"));
        assertThat(copy(ORDERS.pending())).isSameAs(ORDERS.pending());
    }

    @Test
    void pendingIsFalseWithoutAProviderAndFollowsOneAddedLater() {
        var page = mount(new Div());
        ORDERS.pending().watch(page, pending::add);

        Provider.install(page, List.of(LOADER)).remove();

        assertThat(pending).containsExactly(false, true, false);
    }

    @Test
    void reloadingAPlainValueDoesNothingAndAMissingOneSaysSo() {
        ORDERS.reload(mount(stack(Provider.of(ORDERS, new Async.Ready<>("fixed")), view)));

        assertThat(textOf(view)).isEqualTo("fixed");
        assertThatThrownBy(() -> CUSTOMER.reload(view)).isInstanceOf(MissingContextException.class);
    }

    @Test
    void retryingAValueLoadsTheFailedOneThatItNeedsToo() {
        mount(new ProviderStack(
                List.of(
                        Provider.async(CUSTOMER, in -> load()),
                        Provider.derived(CUSTOMER, in -> in.get(CUSTOMER).map(String::trim), CUSTOMER),
                        Provider.async(ORDERS, in -> load().thenApply((in.await(CUSTOMER) + ": ")::concat), CUSTOMER)),
                view));
        LOADS.getFirst().completeExceptionally(new IOException("offline"));
        assertThat(textOf(view)).isEqualTo("offline");
        LOADS.clear();

        _click(_get(Button.class));
        assertThat(textOf(view)).isEqualTo("loading");
        LOADS.getFirst().complete(" Ada ");
        endRequest();
        answer("3 orders");

        assertThat(textOf(view)).isEqualTo("Ada: 3 orders");
    }

    @Test
    void soDoesRetryingOneThatSwitchesOverItsNeedButNotIfTheNeedIsReady() {
        var second = Provider.async(
                ORDERS,
                in -> switch (in.get(CUSTOMER)) {
                    case Async.Loading<String> loading -> new CompletableFuture<>();
                    case Async.Ready<String> ready -> load();
                    case Async.Failed<String> failed -> CompletableFuture.failedFuture(failed.error());
                },
                CUSTOMER);
        mount(stack(Provider.async(CUSTOMER, in -> load()), stack(second, view)));
        LOADS.getLast().completeExceptionally(new IOException("no customer"));
        _click(_get(Button.class));
        answer("Ada");
        LOADS.getLast().completeExceptionally(new IOException("no orders"));

        _click(_get(Button.class));
        answer("3 orders");

        assertThat(textOf(view)).isEqualTo("3 orders");
        assertThat(LOADS).hasSize(4);
    }

    @Test
    void aSharedFutureIsCancelledOnlyWhenTheLastProviderLeaves() {
        var cached = new CompletableFuture<String>();
        var first = mount(stack(Provider.async(ORDERS, in -> cached)));
        var second = mount(stack(Provider.async(ORDERS, in -> cached)));

        first.removeFromParent();
        assertThat(cached).isNotDone();
        second.removeFromParent();

        assertThat(cached).isCancelled();
    }

    @Test
    void aSharedFutureOutlivesAnotherSessionAndAChangeOfNeed() {
        var cached = new CompletableFuture<String>();
        Provider loader = Provider.async(ORDERS, in -> cached, THEME);
        var provider = mount(theme("one", stack(loader, view)));

        onAnotherThread(() -> {
            MockVaadin.setup();
            mount(stack(loader));
            MockVaadin.tearDown();
        });
        provider.setValue("two");
        cached.complete("3 orders");

        assertThat(textOf(view)).isEqualTo("3 orders");
    }

    @Test
    void anOptionThatDoesNotFitItsProviderIsRefused() {
        assertThatThrownBy(() -> LOADER.keepingValueAcross(USER))
                .hasMessageContaining("does not need context \"user\"");
        assertThatThrownBy(() -> Provider.of(THEME, "").keepingValueAcross()).hasMessageContaining("loads nothing");
        assertThatThrownBy(LOADER::replacingHistory).hasMessageContaining("no query or route parameter");
        assertThatThrownBy(() -> LOADER.writable(THEME, (host, change) -> {}))
                .hasMessageContaining("cannot take writes");
    }

    private static CompletableFuture<String> load() {
        LOADS.add(new CompletableFuture<>());
        return LOADS.getLast();
    }

    private static void answer(String value) {
        LOADS.getLast().complete(value);
        endRequest();
    }
}
