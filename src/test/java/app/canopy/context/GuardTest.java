package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.support.MockTab;
import app.canopy.context.support.Probe;
import app.canopy.context.support.Way;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.ArrayList;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

/** A child that exists only for some values never gets another. */
@ParameterizedClass
@EnumSource(Way.class)
class GuardTest extends MockTab {

    private static final Context<Boolean> PRESENT = Context.required("present");

    @Parameter
    Way way;

    private Probe child;

    @BeforeEach
    void createChild() {
        child = way.probe(THEME);
    }

    @Test
    void theGuardGoesFirstAlsoAfterItWasDetachedAndAttached() {
        var guard = whilePresent(child);
        var provider = mount(theme("dark", guard));
        provider.remove(guard);
        provider.add(guard);

        provider.setValue("");

        assertOnlySaw("dark");
    }

    @Test
    void soDoesAWatchThatAddsAndRemovesTheChild() {
        var guard = new Div();
        THEME.watch(guard, theme -> {
            guard.removeAll();
            if (!theme.isEmpty()) {
                guard.add(child);
            }
        });
        var provider = mount(theme("dark", guard));
        provider.remove(guard);
        provider.add(guard);

        provider.setValue("");

        assertOnlySaw("dark");
    }

    @Test
    void soDoesAGuardThatFollowsADerivedValue() {
        var guard = new ContextConsumer(PRESENT, present -> present ? child : null);
        var present = Provider.derived(PRESENT, in -> !in.get(THEME).isEmpty(), THEME);

        mount(theme("dark", stack(present, guard))).setValue("");

        assertOnlySaw("dark");
    }

    @Test
    void aValueEmptiedWhileDetachedNeverReachesTheChild() {
        var guard = whilePresent(new Div(new ContextConsumer(LANGUAGE, language -> child)));
        var provider = mount(theme("dark", guard));
        provider.remove(guard);

        provider.setValue("");
        provider.add(guard);

        assertOnlySaw("dark");
    }

    @Test
    void aChildThatWaitedCatchesUpIfItStays() {
        var guard = whilePresent(new Div(whilePresent(child)));
        var provider = mount(theme("dark", guard));
        provider.remove(guard);

        provider.setValue("light");
        provider.add(guard);
        provider.setValue("sepia");

        assertThat(child.seen).containsExactly("dark", "light", "sepia");
    }

    @Test
    void aValueEmptiedByAnotherConsumerNeverReachesTheChild() {
        var writer = way.probe(THEME);
        var provider = mount(theme("dark", writer));
        provider.add(whilePresent(new Div(child)));
        writer.on("light", () -> provider.setValue(""));

        provider.setValue("light");

        assertOnlySaw("dark");
    }

    @Test
    void aProviderInsideTheGuardNeverGetsTheValueEither() {
        Context<Async<String>> loaded = Context.required("loaded");
        var asked = new ArrayList<String>();
        var loader = Provider.async(
                loaded,
                in -> {
                    asked.add(in.get(THEME));
                    return new CompletableFuture<>();
                },
                THEME);
        var guard = whilePresent(stack(loader, child));
        var provider = mount(theme("dark", guard));

        provider.setValue("");
        provider.setValue("light");
        provider.remove(guard);
        provider.setValue("");
        provider.add(guard);

        assertThat(asked).containsExactly("dark", "light");
    }

    @Test
    void manyConsumersThatEachWriteOnceAreNoEndlessLoop() {
        var language = mount(new ContextProvider<>(LANGUAGE, "", new ContextConsumer(LANGUAGE, Span::new)));
        var provider = mount(theme("dark"));
        for (int count = 0; count < 300; count++) {
            provider.add(way.probe(THEME).on("light", () -> language.setValue(language.getValue() + "x")));
        }

        provider.setValue("light");

        assertThat(textOf(language)).hasSize(300);
    }

    private static ContextConsumer whilePresent(Component content) {
        return new ContextConsumer(THEME, theme -> theme.isEmpty() ? null : content);
    }

    private void assertOnlySaw(String value) {
        assertThat(child.seen).containsExactly(value);
        assertThat(child.isAttached()).isFalse();
    }
}
