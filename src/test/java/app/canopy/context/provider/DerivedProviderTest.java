package app.canopy.context.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.Context;
import app.canopy.context.ContextProvider;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Way;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class DerivedProviderTest extends MockTab {

    private static final Context<String> SUMMARY = Context.required("summary");
    private static final Provider SHOUT = Provider.derived(LANGUAGE, in -> in.get(THEME) + "!", THEME);

    @ParameterizedTest
    @EnumSource(Way.class)
    void eachProviderOfAStackSeesTheOnesBeforeIt(Way way) {
        var probe = way.probe(LANGUAGE);
        var stack = mount(new ProviderStack(List.of(Provider.of(THEME, "dark"), SHOUT), probe));

        THEME.provide(stack, "light");

        assertThat(probe.seen).containsExactly("dark!", "light!");
    }

    @Test
    void aWrongOrderFailsAtOnceSayingWhatToMove() {
        assertThatThrownBy(() -> new ProviderStack(List.of(SHOUT, Provider.of(THEME, "dark"))))
                .isInstanceOf(IllegalArgumentException.class)
                .hasMessageContainingAll("wrong order", "Move \"theme\" before \"language\"");
    }

    @Test
    void aCycleFailsAtOnceNamingItsMembers() {
        var back = Provider.derived(THEME, in -> in.get(LANGUAGE), LANGUAGE);

        assertThatThrownBy(() -> new ProviderStack(List.of(SHOUT, back)))
                .hasMessageContaining("cycle: \"language\" -> \"theme\" -> \"language\"");
    }

    @Test
    void readingAContextThatIsNotNamedIsRefused() {
        var stack = mount(stack(Provider.derived(SUMMARY, in -> in.get(THEME))));

        assertThatThrownBy(() -> SUMMARY.read(stack)).hasMessageContaining("without naming it");
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void aValueCanBeDerivedFromTheOneItShadows(Way way) {
        var nested = Provider.derived(THEME, in -> in.get(THEME) + "+", THEME);
        var probe = way.probe(THEME);

        mount(theme("a", stack(nested, stack(nested, probe)))).setValue("b");

        assertThat(probe.seen).containsExactly("a++", "b++");
    }

    @Test
    void aDiamondIsComputedOnceAndNeverHalfUpdated() {
        var computed = new ArrayList<String>();
        var summary = Provider.derived(
                SUMMARY,
                in -> {
                    computed.add(in.get(THEME) + " " + in.get(LANGUAGE));
                    return computed.getLast();
                },
                THEME,
                LANGUAGE);

        mount(theme("a", stack(SHOUT, stack(summary, Way.WATCH.probe(SUMMARY)))))
                .setValue("b");

        assertThat(computed).containsExactly("a a!", "b b!");
    }

    @Test
    void aReadIsNeverStaleEvenInsideABatch() {
        var stack = stack(SHOUT);
        var provider = mount(theme("a", stack));
        assertThat(LANGUAGE.read(stack)).isEqualTo("a!");

        Context.batch(() -> {
            provider.setValue("b");
            assertThat(LANGUAGE.read(stack)).isEqualTo("b!");
        });
    }

    @Test
    void anEqualResultRunsNoConsumer() {
        var probe = Way.WATCH.probe(SUMMARY);
        var initial = Provider.derived(SUMMARY, in -> in.get(THEME).substring(0, 1), THEME);

        mount(theme("dark", stack(initial, probe))).setValue("dim");

        assertThat(probe.seen).containsExactly("d");
    }

    @Test
    void aDerivedValueFollowsAMoveAndAProviderAddedAbove() {
        var probe = Way.WATCH.probe(LANGUAGE);
        var branch = new Div(stack(SHOUT, probe));
        mount(theme("a", branch));

        mount(theme("b", branch));
        THEME.provide(branch, "c");

        assertThat(probe.seen).containsExactly("a!", "b!", "c!");
    }

    @Test
    void aFailureIsReportedOnceAndTheNextValueRecovers() {
        var first = Way.WATCH.probe(SUMMARY);
        var tail = Provider.derived(SUMMARY, in -> in.get(THEME).substring(2), THEME);
        var provider = mount(theme("dark", stack(tail, first, Way.WATCH.probe(SUMMARY))));

        provider.setValue("x");
        provider.setValue("light");

        assertThat(takeErrors()).singleElement().isInstanceOf(StringIndexOutOfBoundsException.class);
        assertThat(first.seen).containsExactly("rk", "ght");
    }

    @Test
    void aRemovedProviderRemembersItsAncestorsAndStillFollowsWhatLeftWithIt() {
        var summary = Provider.derived(SUMMARY, in -> in.get(USER) + " " + in.get(THEME), USER, THEME);
        var stack = new ProviderStack(List.of(Provider.of(THEME, "dark"), summary));
        mount(new ContextProvider<>(USER, "Ada", stack));
        assertThat(SUMMARY.read(stack)).isEqualTo("Ada dark");

        stack.removeFromParent();
        THEME.provide(stack, "light");

        assertThat(SUMMARY.read(stack)).isEqualTo("Ada light");
    }

    @Test
    void installedProvidersCanBeWithdrawnTogether() {
        var probe = mount(Way.WATCH.probe(LANGUAGE));

        Provider.install(UI.getCurrent(), List.of(Provider.of(THEME, "dark"), SHOUT))
                .remove();

        assertThat(probe.seen).containsExactly("en", "dark!", "en");
    }
}
