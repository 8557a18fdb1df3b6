package app.canopy.context.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.fail;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.Middleware;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.Store;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Way;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.shared.Registration;
import com.vaadin.flow.signals.local.ValueSignal;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.RejectedExecutionException;
import java.util.concurrent.TimeUnit;
import java.util.function.UnaryOperator;
import net.jqwik.api.Arbitraries;
import net.jqwik.api.Arbitrary;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.Provide;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class OptimisticTest extends MockTab {

    private static final Context<Async<String>> NOTES = Context.required("notes");
    private static final Store<String, String> TEXT = Store.of("text", "", String::concat);
    private static final ArrayDeque<Runnable> SAVES = new ArrayDeque<>();
    private static final List<CompletableFuture<String>> LOADS = new ArrayList<>();
    private static final Provider LOADER = queued(Provider.async(
            NOTES,
            in -> {
                LOADS.add(new CompletableFuture<>());
                return LOADS.getLast();
            },
            THEME));
    private static final Context.Save SAVED = () -> {};
    private static final Context.Save REFUSED = () -> {
        throw new IOException("refused");
    };

    @BeforeEach
    void forgetWork() {
        SAVES.clear();
        LOADS.clear();
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void onlyTheFailedChangeIsRolledBack(Way way) {
        var probe = way.probe(THEME);
        mount(stack(queued(Provider.state(THEME, "")), probe));

        THEME.optimistic(probe, text -> text + "a", SAVED);
        THEME.optimistic(probe, text -> text + "b", REFUSED);
        THEME.update(probe, text -> text + "c");
        THEME.optimistic(probe, text -> text + "d", SAVED);
        assertThat(THEME.pending().read(probe)).isTrue();
        runSaves();

        assertThat(probe.seen).containsExactly("", "a", "ab", "abc", "abcd", "acd");
        assertThat(THEME.pending().read(probe)).isFalse();
        assertThat(takeErrors()).singleElement().isInstanceOf(IOException.class);
    }

    /** Each number is a change that is saved, refused or plain, a whole new value, or the end of the oldest save. */
    @Property(seed = "12", tries = 200)
    void theValueIsAlwaysWhatTheChangesThatHaveNotFailedMake(@ForAll("steps") List<Integer> steps) {
        openTab();
        forgetWork();
        var stack = mount(stack(queued(Provider.state(THEME, ""))));
        var standing = new ArrayList<UnaryOperator<String>>();
        var outcomes = new ArrayDeque<Runnable>();
        for (int index = 0; index < steps.size(); index++) {
            String mark = index + " ";
            int step = steps.get(index);
            UnaryOperator<String> change = text -> step == 3 ? mark : text + mark;
            if (step < 4) {
                standing.add(change);
            }
            switch (step) {
                case 0, 1 -> {
                    THEME.optimistic(stack, change, step == 0 ? SAVED : REFUSED, error -> {});
                    outcomes.add(step == 0 ? () -> {} : () -> standing.remove(change));
                }
                case 2 -> THEME.update(stack, change);
                case 3 -> THEME.provide(stack, mark);
                default -> {
                    if (!outcomes.isEmpty()) {
                        SAVES.remove().run();
                        endRequest();
                        outcomes.remove().run();
                    }
                }
            }
            String expected = "";
            for (UnaryOperator<String> made : standing) {
                expected = made.apply(expected);
            }
            assertThat(THEME.read(stack)).isEqualTo(expected);
            assertThat(THEME.pending().read(stack)).isEqualTo(!outcomes.isEmpty());
        }
        closeTab();
    }

    @Provide
    Arbitrary<List<Integer>> steps() {
        return Arbitraries.of(0, 1, 2, 3, 4, 5).list().ofMaxSize(40);
    }

    @Test
    void savesRunInOrderOffTheLockAndOutliveTheSession() throws InterruptedException {
        var stack = mount(stack(Provider.state(THEME, "")));
        VaadinSession session = VaadinSession.getCurrent();
        var saved = new LinkedBlockingQueue<String>();
        var left = new CountDownLatch(1);

        THEME.optimistic(stack, text -> "on", () -> {
            left.await();
            saved.add("on " + session.hasLock());
        });
        THEME.optimistic(stack, text -> "off", () -> saved.add("off"));
        MockVaadin.tearDown();
        left.countDown();

        assertThat(saved.poll(60, TimeUnit.SECONDS)).isEqualTo("on false");
        assertThat(saved.poll(60, TimeUnit.SECONDS)).isEqualTo("off");
    }

    @Test
    void aHandlerRunsAfterTheRollbackAndAChangeThatBuiltOnTheFailedOneIsLeftOut() {
        var stack = mount(stack(queued(Provider.state(THEME, ""))));
        var told = new ArrayList<String>();

        THEME.optimistic(stack, text -> "ab", REFUSED, error -> told.add(error.getMessage() + ":" + THEME.read(stack)));
        THEME.optimistic(stack, text -> text.substring(1), SAVED);
        runSaves();

        assertThat(told).containsExactly("refused:");
    }

    @Test
    void aChangeThatThrowsIsNotSavedAndAnExecutorThatRefusesRollsBack() {
        var stack = mount(stack(Provider.state(THEME, "old").runningOn(in -> task -> {
            throw new RejectedExecutionException();
        })));

        assertThatThrownBy(() -> THEME.optimistic(stack, text -> text.substring(9), () -> fail("saved")))
                .isInstanceOf(StringIndexOutOfBoundsException.class);
        THEME.optimistic(stack, text -> "new", SAVED);
        endRequest();

        assertThat(THEME.read(stack)).isEqualTo("old");
        assertThat(takeErrors()).singleElement().isInstanceOf(RejectedExecutionException.class);
    }

    @Test
    void aLoadedValueTakesNoNewsWhileUnsavedAndIsLoadedAgainAfterwards() {
        var stack = mount(stack(LOADER, suspense(NOTES)));
        answer("a");

        NOTES.optimistic(stack, notes -> notes.map(text -> text + "b"), SAVED);
        NOTES.reload(stack);
        answer("a, from before the save");
        assertThat(textOf(stack)).isEqualTo("ab");

        runSaves();
        assertThat(textOf(stack)).isEqualTo("ab");
        answer("aB");
        assertThat(textOf(stack)).isEqualTo("aB");
        assertThat(NOTES.pending().read(stack)).isFalse();
    }

    @Test
    void aFailedSaveLoadsNothingSinceNothingChanged() {
        var stack = mount(stack(LOADER, suspense(NOTES)));
        answer("a");

        NOTES.optimistic(stack, notes -> notes.map(text -> text + "b"), REFUSED, error -> {});
        runSaves();

        assertThat(textOf(stack)).isEqualTo("a");
        assertThat(LOADS).hasSize(1);
    }

    @ParameterizedTest
    @ValueSource(booleans = {true, false})
    void aRollbackNeverBringsBackTheValueOfAnEarlierNeed(boolean keeping) {
        var stack = stack(keeping ? LOADER.keepingValueAcross(THEME) : LOADER, suspense(NOTES));
        var user = mount(theme("Ada", stack));
        answer("Ada's");
        NOTES.optimistic(stack, notes -> notes.map(text -> text + "!"), REFUSED, error -> {});

        user.setValue("Grace");
        answer("Grace's");
        runSaves();

        assertThat(textOf(stack)).isEqualTo("Grace's");
    }

    @Test
    void anOutsideSourceThatTellsOfTheSaveBeforeItEndsDoesNotShowTheChangeTwice() {
        var outside = new ValueSignal<>("a");
        var listeners = new ArrayList<Runnable>();
        var external = Provider.external(
                THEME, in -> outside.peek(), (in, changed) -> Registration.addAndRemove(listeners, changed));
        var first = Way.WATCH.probe(THEME);
        var second = Way.WATCH.probe(THEME);
        mount(new Div(stack(queued(external), first), stack(queued(Provider.signal(THEME, in -> outside)), second)));

        THEME.optimistic(first, text -> text + "b", SAVED);
        THEME.optimistic(second, text -> text + "b", SAVED);
        outside.set("aB");
        listeners.forEach(Runnable::run);
        endRequest();
        assertThat(List.of(first.seen, second.seen)).containsOnly(List.of("a", "ab"));
        runSaves();
        outside.set("c");

        assertThat(first.seen).containsExactly("a", "ab", "aB");
        assertThat(second.seen).containsExactly("a", "ab", "aB", "c");
    }

    @Test
    void aStoreRollsBackOneActionWithoutRunningMiddlewareAgain() {
        var passed = new ArrayList<String>();
        Middleware<String, String> doubling = (store, action, next) -> {
            passed.add(action);
            if (!action.equals("dropped")) {
                next.accept(action);
                next.accept(action);
            }
        };
        var stack = mount(stack(queued(TEXT.provider(doubling))));

        TEXT.optimistic(stack, "a", REFUSED);
        TEXT.dispatch(stack, "b");
        TEXT.optimistic(stack, "dropped", () -> fail("saved"));
        assertThat(TEXT.state().read(stack)).isEqualTo("aabb");
        runSaves();

        assertThat(TEXT.state().read(stack)).isEqualTo("bb");
        assertThat(passed).containsExactly("a", "b", "dropped");
        assertThat(takeErrors()).hasSize(1);
    }

    @Test
    void aProviderWithNoValueOfItsOwnRefuses() {
        var stack = mount(new ProviderStack(List.of(Provider.derived(THEME, in -> ""), TEXT.provider())));

        assertThatThrownBy(() -> THEME.optimistic(stack, text -> "", SAVED)).hasMessageContaining("derived from");
        assertThatThrownBy(() -> TEXT.state().optimistic(stack, text -> "", SAVED))
                .hasMessageContaining("Store.optimistic");
    }

    @Test
    void aRestoredSessionStopsWaitingForItsSaveAndLoadsAgain() {
        var stack = mount(stack(LOADER, suspense(NOTES)));
        answer("a");
        NOTES.optimistic(stack, notes -> notes.map(text -> text + "b"), SAVED);

        ProviderStack restored = restore(stack);
        assertThat(textOf(restored)).isEqualTo("ab");
        answer("aB");

        assertThat(textOf(restored)).isEqualTo("aB");
        assertThat(NOTES.pending().read(restored)).isFalse();
    }

    private static Provider queued(Provider provider) {
        return provider.runningOn(in -> SAVES::add);
    }

    private static void runSaves() {
        while (!SAVES.isEmpty()) {
            onAnotherThread(SAVES.remove());
            endRequest();
        }
    }

    private static void answer(String value) {
        LOADS.getLast().complete(value);
        endRequest();
    }
}
