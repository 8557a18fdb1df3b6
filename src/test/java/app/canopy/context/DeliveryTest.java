package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.support.MockTab;
import app.canopy.context.support.Way;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Way.class)
class DeliveryTest extends MockTab {

    @Parameter
    Way way;

    @Test
    void aBatchRunsEachConsumerOnceAtItsEnd() {
        var probe = way.probe(THEME);
        var provider = mount(theme("one", probe));

        Context.batch(() -> {
            provider.setValue("two");
            Context.batch(() -> provider.setValue("three"));
            assertThat(provider.getValue()).isEqualTo("three");
            assertThat(probe.seen).containsExactly("one");
        });

        assertThat(probe.seen).containsExactly("one", "three");
    }

    @Test
    void noConsumerSeesHalfOfABatch() {
        var languages = new ArrayList<String>();
        var probe = way.probe(THEME);
        var language = new ContextProvider<>(LANGUAGE, "en", probe);
        var theme = mount(theme("dark", language));
        probe.reacting(value -> languages.add(LANGUAGE.read(probe)));

        Context.batch(() -> {
            theme.setValue("light");
            language.setValue("fr");
        });

        assertThat(languages).containsExactly("fr");
    }

    @Test
    void aBatchThatEndsOnTheOldValueRunsNoConsumer() {
        var probe = way.probe(THEME);
        var provider = mount(theme("one", probe));

        Context.batch(() -> {
            provider.setValue("two");
            provider.setValue("one");
        });

        assertThat(probe.seen).containsExactly("one");
    }

    @Test
    void aConsumerAttachedInsideABatchWaitsForItsEnd() {
        var probe = way.probe(THEME);
        var provider = mount(theme("one"));

        Context.batch(() -> {
            provider.add(probe);
            provider.setValue("two");
        });

        assertThat(probe.seen).containsExactly("two");
    }

    @Test
    void aBatchThatThrowsDeliversWhatItWrote() {
        var probe = way.probe(THEME);
        var provider = mount(theme("one", probe));

        assertThatThrownBy(() -> Context.batch(() -> {
                    provider.setValue("two");
                    throw new ArithmeticException();
                }))
                .isInstanceOf(ArithmeticException.class);

        assertThat(probe.seen).containsExactly("one", "two");
    }

    @Test
    void whenAConsumerWritesEveryoneEndsOnTheLastValue() {
        var before = way.probe(THEME);
        var writer = way.probe(THEME);
        var after = way.probe(THEME);
        var provider = mount(theme("one"));
        provider.add(before, writer.on("two", () -> provider.setValue("three")), after);

        provider.setValue("two");

        assertThat(before.seen).containsExactly("one", "two", "three");
        assertThat(writer.seen).containsExactly("one", "two", "three");
        assertThat(after.seen).containsExactly("one", "three");
    }

    @Test
    void aConsumerMayAddAndRemoveOthersAndItself() {
        var actor = way.probe(THEME);
        var removed = way.probe(THEME);
        var added = way.probe(THEME);
        var provider = mount(theme("one"));
        provider.add(actor, removed);
        actor.on("two", () -> {
            provider.remove(removed, actor);
            provider.add(added);
        });

        provider.setValue("two");
        provider.setValue("three");

        assertThat(actor.seen).containsExactly("one", "two");
        assertThat(removed.seen).containsExactly("one");
        assertThat(added.seen).containsExactly("two", "three");
    }

    @Test
    void aConsumerMayMoveItselfToAnotherProvider() {
        var probe = way.probe(THEME);
        var first = mount(theme("one", probe));
        var second = mount(theme("elsewhere"));
        probe.on("two", () -> second.add(probe));

        first.setValue("two");

        // Vaadin restarts any effect whose owner is attached while it runs.
        assertThat(probe.seen)
                .isEqualTo(
                        way == Way.SIGNAL
                                ? List.of("one", "two", "two", "elsewhere")
                                : List.of("one", "two", "elsewhere"));
    }

    @Test
    void anEndlessLoopIsStoppedWithTheContextsNameAndLaterWritesWork() {
        var probe = way.probe(THEME);
        var provider = mount(theme("one", probe));
        probe.reacting(value -> provider.setValue(value + "!"));

        assertThatThrownBy(() -> provider.setValue("two"))
                .isInstanceOf(IllegalStateException.class)
                .hasMessageContainingAll("endless loop", "\"theme\"");

        probe.reacting(value -> {});
        provider.setValue("calm");
        assertThat(probe.seen).endsWith("calm");
    }

    @Test
    void aConsumerThatThrowsGoesToTheErrorHandlerAndTheOthersStillRun() {
        var failure = new IllegalArgumentException("broken");
        var broken = way.probe(THEME).on("two", () -> {
            throw failure;
        });
        var other = way.probe(THEME);
        var provider = mount(theme("one"));
        provider.add(broken, other);

        provider.setValue("two");
        provider.setValue("three");

        assertThat(takeErrors()).containsExactly(failure);
        assertThat(other.seen).containsExactly("one", "two", "three");
        assertThat(broken.seen).containsExactly("one", "two", "three");
    }

    @Test
    void sessionsThatShareAKeyAreIsolatedAlsoDuringABatch() {
        var probe = way.probe(THEME);
        var provider = mount(theme("mine", probe));

        Context.batch(() -> {
            provider.setValue("still mine");
            onAnotherThread(() -> {
                MockVaadin.setup();
                try {
                    var theirs = way.probe(THEME);
                    mount(theme("theirs", theirs)).setValue("changed");
                    assertThat(theirs.seen).containsExactly("theirs", "changed");
                } finally {
                    MockVaadin.tearDown();
                }
            });
        });

        assertThat(probe.seen).containsExactly("mine", "still mine");
    }

    @Test
    void aWriteWithoutTheLockIsRefusedAndTheAdvisedLineWorks() {
        var probe = way.probe(THEME);
        var provider = mount(theme("one", probe));
        UI ui = UI.getCurrent();

        onAnotherThread(() -> {
            assertThatThrownBy(() -> provider.setValue("refused"))
                    .isInstanceOf(IllegalStateException.class)
                    .hasMessageContainingAll("\"theme\"", "lock", "ui.access");
            assertThat(ui.access(() -> provider.setValue("two"))).isNotDone();
        });
        endRequest();

        assertThat(probe.seen).containsExactly("one", "two");
    }
}
