package app.canopy.context.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import app.canopy.context.ContextProvider;
import app.canopy.context.Provider;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Probe;
import app.canopy.context.support.Way;
import com.vaadin.flow.server.VaadinSession;
import com.vaadin.flow.signals.Signal;
import com.vaadin.flow.signals.local.ValueSignal;
import com.vaadin.flow.signals.shared.SharedValueSignal;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class SignalProviderTest extends MockTab {

    /** Static, so that a serialized session does not take it along. */
    private static SharedValueSignal<String> sharedTheme;

    private static final Provider FROM_SHARED = Provider.signal(THEME, in -> sharedTheme);

    /** Outside the session, whose writes Vaadin confirms on a pool: a late "dark" would replace what a test writes. */
    @BeforeEach
    void createTheSharedSignal() {
        onAnotherThread(() -> sharedTheme = new SharedValueSignal<>("dark"));
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void aLocalSignalIsFollowedAtOnceAndCanBeWritten(Way way) {
        var signal = new ValueSignal<>("dark");
        var probe = way.probe(THEME);
        mount(stack(Provider.signal(THEME, in -> signal), probe));

        signal.set("light");
        THEME.update(probe, theme -> theme + "er");

        assertThat(probe.seen).containsExactly("dark", "light", "lighter");
        assertThat(signal.peek()).isEqualTo("lighter");
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void aBurstOnASharedSignalFromAnotherThreadArrivesAsOneChange(Way way) {
        var probe = way.probe(THEME);
        mount(stack(FROM_SHARED, probe));

        onAnotherThread(() -> IntStream.rangeClosed(1, 100).forEach(count -> sharedTheme.set("" + count)));
        endRequest();
        THEME.set(probe, "mine");

        assertThat(probe.seen).containsExactly("dark", "100", "mine");
        assertThat(sharedTheme.peek()).isEqualTo("mine");
    }

    @Test
    void aSharedSignalSetInThisRequestIsReadAtOnceAndDeliveredBeforeTheResponse() {
        var probe = Way.WATCH.probe(THEME);
        mount(stack(FROM_SHARED, probe));

        Signal.runInTransaction(() -> {
            sharedTheme.set("light");
        });
        assertThat(THEME.read(probe)).isEqualTo("light");
        endRequest();

        assertThat(probe.seen).containsExactly("dark", "light");
    }

    @Test
    void aBusyWriterAndASessionThatComesAndGoesNeverBlockEachOther() throws InterruptedException {
        var stack = mount(stack(FROM_SHARED, Way.SIGNAL.probe(THEME)));
        VaadinSession session = VaadinSession.getCurrent();
        Thread writer = Thread.ofPlatform()
                .daemon()
                .start(() -> IntStream.rangeClosed(1, 2_000).forEach(count -> sharedTheme.set("" + count)));

        while (writer.isAlive()) {
            stack.removeFromParent();
            mount(stack);
            session.unlock();
            assertThat(session.getLockInstance().tryLock(60, TimeUnit.SECONDS)).isTrue();
        }

        await(() -> THEME.read(stack).equals("2000"));
    }

    @Test
    void aComputedSignalFollowsWhatItReadsAndRecoversFromAFailure() {
        var length = new ValueSignal<>(2);
        var probe = Way.WATCH.probe(THEME);
        mount(stack(Provider.signal(THEME, in -> () -> sharedTheme.get().substring(0, length.get())), probe));

        length.set(5);
        assertThat(takeErrors()).hasSize(1);
        sharedTheme.set("light");
        endRequest();

        assertThat(probe.seen).containsExactly("da", "light");
        assertThatThrownBy(() -> THEME.set(probe, "x")).hasMessageContaining("does not allow it");
    }

    @Test
    void aChangedNeedPicksAnotherSignalAndADetachedProviderFollowsNone() {
        var signals = Map.of("en", new ValueSignal<>("hello"), "fr", new ValueSignal<>("salut"));
        var reads = new AtomicInteger();
        var probe = Way.WATCH.probe(THEME);
        var source = Provider.signal(
                THEME, in -> signals.get(in.get(LANGUAGE)).map(text -> text + reads.incrementAndGet()), LANGUAGE);
        var language = mount(new ContextProvider<>(LANGUAGE, "en", stack(source, probe)));

        language.setValue("fr");
        signals.get("en").set("hi");
        language.removeFromParent();
        signals.get("fr").set("bonjour");
        mount(language);

        assertThat(probe.seen).containsExactly("hello1", "salut2", "bonjour3");
    }

    @Test
    void aReadOnlySharedSignalReportsTheWriteThatItRefuses() {
        var stack = mount(stack(Provider.signal(THEME, in -> sharedTheme.asReadonly())));

        Throwable thrown = catchThrowable(() -> THEME.set(stack, "light"));
        endRequest();

        assertThat(Stream.concat(Stream.ofNullable(thrown), takeErrors().stream()))
                .hasSize(1);
        assertThat(THEME.read(stack)).isEqualTo("dark");
    }

    @Test
    void bothKindsAreFollowedInARestoredSession() {
        var local = new ValueSignal<>("en");
        var probe = Way.WATCH.probe(THEME);
        Way.WATCH.subscribe(LANGUAGE, probe);
        mount(stack(FROM_SHARED, stack(Provider.signal(LANGUAGE, in -> local), probe)));

        Object[] restored = restore(new Object[] {probe, local});
        endRequest();
        @SuppressWarnings("unchecked")
        var copy = (ValueSignal<String>) restored[1];
        copy.set("fr");
        sharedTheme.set("light");
        endRequest();

        assertThat(((Probe) restored[0]).seen).containsExactly("dark", "en", "fr", "light");
    }
}
