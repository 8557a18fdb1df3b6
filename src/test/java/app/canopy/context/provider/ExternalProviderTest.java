package app.canopy.context.provider;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.Context;
import app.canopy.context.ContextProvider;
import app.canopy.context.Provider;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Probe;
import app.canopy.context.support.Way;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExternalProviderTest extends MockTab {

    private static final Context<String> PRICE = Context.required("price");
    private static final List<Runnable> LISTENERS = new CopyOnWriteArrayList<>();
    private static final AtomicInteger TICKS = new AtomicInteger();
    private static final Provider TICKER = Provider.external(
            PRICE,
            in -> in.get(LANGUAGE) + TICKS.get(),
            (in, changed) -> Registration.addAndRemove(LISTENERS, changed),
            LANGUAGE);

    private final Probe probe = Way.WATCH.probe(PRICE);

    @BeforeEach
    void resetTheSource() {
        LISTENERS.clear();
        TICKS.set(0);
    }

    @Test
    void aBurstFromAnotherThreadIsDeliveredAsOneChange() {
        mount(stack(TICKER, probe));

        onAnotherThread(() -> tick(1000));
        endRequest();

        assertThat(probe.seen).containsExactly("en0", "en1000");
    }

    @Test
    void aBurstIsCoalescedInAnIdleSessionAndItsConsumersDoNotHoldUpTheSource() throws InterruptedException {
        var burstOver = new CompletableFuture<Void>().orTimeout(30, TimeUnit.SECONDS);
        var caughtUp = new CountDownLatch(1);
        mount(stack(TICKER, probe));
        probe.reacting(value -> {
            burstOver.join();
            if (value.equals("en1000")) {
                caughtUp.countDown();
            }
        });
        VaadinSession session = VaadinSession.getCurrent();

        session.unlock();
        try {
            onAnotherThread(() -> tick(1000));
            burstOver.complete(null);
            assertThat(caughtUp.await(30, TimeUnit.SECONDS)).isTrue();
        } finally {
            session.lock();
        }

        assertThat(probe.seen).hasSizeLessThanOrEqualTo(3);
    }

    @Test
    void itListensOnlyWhileAttachedAndCatchesUpAfterwards() {
        var stack = stack(TICKER, probe);
        assertThat(LISTENERS).isEmpty();
        mount(stack);
        assertThat(LISTENERS).hasSize(1);

        tick(1);
        stack.removeFromParent();
        endRequest();
        assertThat(LISTENERS).isEmpty();
        tick(1);
        mount(stack);

        assertThat(probe.seen).containsExactly("en0", "en2");
    }

    @Test
    void aChangedNeedReplacesTheSubscription() {
        var language = mount(new ContextProvider<>(LANGUAGE, "en", stack(TICKER, probe)));
        Runnable before = LISTENERS.getFirst();

        language.setValue("fr");

        assertThat(LISTENERS).singleElement().isNotSameAs(before);
        assertThat(probe.seen).containsExactly("en0", "fr0");
    }

    @Test
    void theEndOfTheSessionUnsubscribes() {
        mount(stack(TICKER));
        assertThat(LISTENERS).hasSize(1);

        MockVaadin.tearDown();

        assertThat(LISTENERS).isEmpty();
    }

    @Test
    void aRestoredSessionSubscribesAgainAndCatchesUp() {
        mount(stack(TICKER, probe));
        LISTENERS.clear();
        tick(1);

        Probe restored = restore(probe);
        endRequest();
        tick(1);
        endRequest();

        assertThat(restored.seen).containsExactly("en0", "en1", "en2");
    }

    private static void tick(int times) {
        for (int tick = 0; tick < times; tick++) {
            TICKS.incrementAndGet();
            LISTENERS.forEach(Runnable::run);
        }
    }
}
