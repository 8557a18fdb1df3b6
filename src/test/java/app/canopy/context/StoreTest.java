package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.support.MockTab;
import app.canopy.context.support.Probe;
import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class StoreTest extends MockTab {

    sealed interface Step {}

    record Add(int amount) implements Step {}

    record Divide(int by) implements Step {}

    record Remote(Dispatcher<Integer, Step> counter) implements Serializable {}

    private static final Context<Remote> REMOTE = Context.required("remote");
    private static final Store<Integer, Step> COUNTER = Store.of("counter", 0, (count, step) -> switch (step) {
        case Add add -> count + add.amount();
        case Divide divide -> count / divide.by();
    });

    private final Probe probe = new Probe();

    @BeforeEach
    void watchTheCount() {
        COUNTER.state().select(probe, Object::toString, probe::receive);
    }

    @Test
    void actionsChangeTheStateAndDispatchOnlyConsumersNeverRunAgain() {
        var dispatchers = new ArrayList<Dispatcher<Integer, Step>>();
        COUNTER.dispatcher().watch(probe, dispatchers::add);
        mount(stack(COUNTER.provider(), probe));

        COUNTER.dispatch(probe, new Add(2));
        COUNTER.dispatch(probe, new Add(0));
        dispatchers.getFirst().dispatch(new Add(3));

        assertThat(probe.seen).containsExactly("0", "2", "5");
        assertThat(dispatchers).hasSize(1);
    }

    @Test
    void eachProviderHoldsItsOwnStateFromItsOwnStart() {
        Provider fromTen = COUNTER.providerFrom(10);
        mount(stack(fromTen, probe));

        COUNTER.dispatch(mount(stack(fromTen)), new Add(1));

        assertThat(probe.seen).containsExactly("10");
    }

    @Test
    void aReducerThatThrowsLeavesTheStateAsItWas() {
        mount(stack(COUNTER.providerFrom(6), probe));

        assertThatThrownBy(() -> COUNTER.dispatch(probe, new Divide(0))).isInstanceOf(ArithmeticException.class);
        COUNTER.dispatch(probe, new Divide(2));

        assertThat(probe.seen).containsExactly("6", "3");
    }

    @Test
    void aReducerMayNotDispatch() {
        Store<Integer, Runnable> impure = Store.of("impure", 0, (count, action) -> {
            action.run();
            return count;
        });
        var stack = mount(stack(impure.provider()));

        assertThatThrownBy(() -> impure.dispatch(stack, () -> impure.dispatch(stack, () -> {})))
                .hasMessageContaining("The reducer of context \"impure\" dispatched");
    }

    @Test
    void aDispatchWithoutTheLockIsRefused() {
        mount(stack(COUNTER.provider(), probe));

        onAnotherThread(() ->
                assertThatThrownBy(() -> COUNTER.dispatch(probe, new Add(1))).hasMessageContaining("lock"));
    }

    @Test
    void middlewareRunsInOrderAndMayDropOrRepeatAnActionBeforeConsumersRun() {
        var log = new ArrayList<String>();
        Middleware<Integer, Step> addsTwice = (store, step, next) -> {
            if (step instanceof Add) {
                next.accept(step);
                next.accept(step);
            }
        };
        mount(stack(COUNTER.provider(Middleware.logging(log::add), addsTwice), probe));

        COUNTER.dispatch(probe, new Add(2));
        COUNTER.dispatch(probe, new Divide(2));

        assertThat(log).containsExactly("Add(amount: 2): 0 -> 4", "Divide(by: 2): 4 -> 4");
        assertThat(probe.seen).containsExactly("0", "4");
    }

    @Test
    void anAsyncActionDispatchesNowAndAfterAReplyOnAnotherThread() {
        mount(stack(COUNTER.provider(), probe));
        var reply = startAsyncAction();

        onAnotherThread(() -> reply.complete(10));
        endRequest();

        assertThat(probe.seen).containsExactly("0", "1", "11");
    }

    @Test
    void anAsyncActionMayStartInAConstructor() {
        var stack = stack(COUNTER.provider(), probe);
        var reply = startAsyncAction();
        mount(stack);

        onAnotherThread(() -> reply.complete(10));
        endRequest();

        assertThat(probe.seen).containsExactly("1", "11");
    }

    @Test
    void aFailedAsyncActionGoesToTheErrorHandler() {
        var failure = new IOException("offline");
        mount(stack(COUNTER.provider(), probe));
        var reply = startAsyncAction();

        onAnotherThread(() -> reply.completeExceptionally(failure));
        endRequest();

        assertThat(takeErrors()).containsExactly(failure);
    }

    @Test
    void aRestoredStoreKeepsItsStateAndReducer() {
        mount(stack(COUNTER.providerFrom(5), probe));

        Probe restored = restore(probe);
        COUNTER.dispatch(restored, new Add(1));

        assertThat(restored.seen).containsExactly("5", "6");
    }

    @Test
    void aDerivedRecordThatHoldsTheDispatcherSurvivesFromAnyStartOfTheStream() {
        var remote = Provider.derived(REMOTE, in -> new Remote(in.get(COUNTER.dispatcher())), COUNTER.dispatcher());
        var stack = new ProviderStack(List.of(COUNTER.provider(), remote), probe);

        var restored = (Probe) copy(new Object[] {REMOTE.read(stack), probe})[1];
        mount(restored.getParent().orElseThrow());
        REMOTE.read(restored).counter().dispatch(new Add(1));

        assertThat(restored.seen).containsExactly("0", "1");
    }

    private CompletableFuture<Integer> startAsyncAction() {
        var reply = new CompletableFuture<Integer>();
        COUNTER.dispatcher().read(probe).dispatchAsync((counter, ui) -> {
            counter.dispatch(new Add(1));
            return reply.thenAcceptAsync(amount -> counter.dispatch(new Add(amount)), ui);
        });
        return reply;
    }
}
