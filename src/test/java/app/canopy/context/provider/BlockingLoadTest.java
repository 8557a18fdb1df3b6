package app.canopy.context.provider;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.Suspense;
import app.canopy.context.support.MockTab;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.server.VaadinSession;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class BlockingLoadTest extends MockTab {

    private static final Context<Async<String>> CUSTOMER = Context.required("customer");
    private static final Context<Async<String>> ORDERS = Context.required("orders");

    private final Suspense view = suspense(ORDERS);
    private final ArrayDeque<Runnable> waiting = new ArrayDeque<>();

    @Test
    void itRunsOnAVirtualThreadWithoutTheLock() {
        VaadinSession session = VaadinSession.getCurrent();
        Provider.Loader<String> loader =
                in -> Thread.currentThread().isVirtual() + " " + session.hasLock() + " " + in.get(THEME);

        mount(stack(Provider.load(ORDERS, loader, THEME), view));
        await(() -> !ORDERS.pending().read(view));

        assertThat(textOf(view)).isEqualTo("true false plain");
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void itIsInterruptedWhenNoLongerWanted(boolean leaving) {
        var started = new CountDownLatch(1);
        var interrupted = new AtomicBoolean();
        Provider.Loader<String> loader = in -> {
            if (in.get(THEME).equals("slow")) {
                try {
                    started.countDown();
                    new CountDownLatch(1).await();
                } catch (InterruptedException e) {
                    interrupted.set(true);
                }
            }
            return in.get(THEME);
        };
        var provider = mount(theme("slow", stack(Provider.load(ORDERS, loader, THEME), view)));
        await(() -> started.getCount() == 0);

        if (leaving) {
            provider.removeFromParent();
        } else {
            provider.setValue("quick");
            await(() -> !ORDERS.pending().read(view));
        }
        await(interrupted::get);

        assertThat(textOf(view)).isEqualTo(leaving ? "loading" : "quick");
    }

    @Test
    void aLoadThatIsNoLongerWantedNeverStarts() {
        var asked = new ArrayList<String>();
        var provider =
                mount(theme("one", stack(queued(Provider.load(ORDERS, in -> "" + asked.add(in.get(THEME)), THEME)))));

        provider.setValue("two");
        runWaiting();

        assertThat(asked).containsExactly("two");
    }

    @Test
    void aCheckedExceptionANullAndARefusalAreFailures() {
        var throwing = Provider.load(ORDERS, in -> {
            throw new IOException("offline");
        });
        var refused = throwing.runningOn(in -> task -> {
            throw new RejectedExecutionException("busy");
        });
        List<ProviderStack> stacks = Stream.of(queued(throwing), queued(Provider.load(ORDERS, in -> null)), refused)
                .map(provider -> mount(stack(provider, suspense(ORDERS))))
                .toList();

        runWaiting();

        assertThat(stacks)
                .map(MockTab::textOf)
                .containsExactly("offline", "The loader of context \"orders\" gave null.", "busy");
    }

    @Test
    void itWaitsForAnAsyncNeedAndFailsAndIsRetriedWithIt() {
        var attempts = new AtomicInteger();
        var customer = Provider.load(CUSTOMER, in -> {
            if (attempts.incrementAndGet() == 1) {
                throw new IOException("offline");
            }
            return "Ada";
        });
        var orders = Provider.load(ORDERS, in -> "orders of " + in.await(CUSTOMER), CUSTOMER);
        mount(new ProviderStack(List.of(queued(customer), queued(orders)), view));
        assertThat(textOf(view)).isEqualTo("loading");
        assertThat(waiting).hasSize(1);

        runWaiting();
        assertThat(textOf(view)).isEqualTo("offline");
        _click(_get(Button.class));
        runWaiting();

        assertThat(textOf(view)).isEqualTo("orders of Ada");
    }

    @Test
    void aValueIsNotKeptAcrossANeedThatDroppedItsOwn() {
        var provider = mount(theme(
                "Ada",
                new ProviderStack(
                        List.of(
                                queued(Provider.load(CUSTOMER, in -> in.get(THEME), THEME)),
                                queued(Provider.load(ORDERS, in -> in.await(CUSTOMER), CUSTOMER))
                                        .keepingValueAcross(CUSTOMER)),
                        view)));
        runWaiting();

        provider.setValue("Grace");

        assertThat(textOf(view)).isEqualTo("loading");
    }

    @Test
    void aDerivedValueIsToldThatItCannotWait() {
        var stack = mount(new ProviderStack(List.of(
                Provider.of(CUSTOMER, new Async.Loading<>()),
                Provider.derived(USER, in -> in.await(CUSTOMER), CUSTOMER))));

        assertThatThrownBy(() -> USER.read(stack)).hasMessageContainingAll("not ready", "Async.map");
    }

    @Test
    void aLoaderThatLeavesItsThreadInterruptedStillReachesAnIdleSession() throws Exception {
        var shown = new CompletableFuture<Async<String>>();
        var stack = mount(stack(queued(Provider.load(ORDERS, in -> {
            Thread.currentThread().interrupt();
            return "done";
        }))));
        ORDERS.watch(stack, state -> {
            if (state instanceof Async.Ready) {
                shown.complete(state);
            }
        });
        VaadinSession session = VaadinSession.getCurrent();

        session.unlock();
        try {
            onAnotherThread(waiting.remove());
            assertThat(shown).isCompletedWithValue(new Async.Ready<>("done"));
        } finally {
            session.lock();
        }
    }

    private Provider queued(Provider provider) {
        return provider.runningOn(in -> waiting::add);
    }

    private void runWaiting() {
        while (!waiting.isEmpty()) {
            onAnotherThread(waiting.remove());
            endRequest();
        }
    }
}
