package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.internal.tree.Tree;
import app.canopy.context.support.Casing;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Probe;
import app.canopy.context.support.Way;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.orderedlayout.VerticalLayout;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.shared.Registration;
import java.util.List;
import java.util.Locale;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Way.class)
class ReachTest extends MockTab {

    @Parameter
    Way way;

    @Test
    void aDeepConsumerGetsEveryValueAndTheLayoutsBetweenAreNotTouched() {
        var probe = way.probe(THEME);
        var layout = new VerticalLayout(new Casing(new Casing(new Div(probe))));
        var provider = mount(theme("dark", layout));
        var tree = UI.getCurrent().getInternals().getStateTree();
        endRequest();
        tree.collectChanges(change -> {});

        provider.setValue("light");

        assertThat(probe.seen).containsExactly("dark", "light");
        assertThat(tree.collectDirtyNodes())
                .doesNotContain(Tree.node(provider), Tree.node(layout), Tree.node(layout.getComponentAt(0)));
    }

    @Test
    void aValuePassesThroughElementsThatHaveNoComponent() {
        var probe = way.probe(THEME);
        var provider = theme("dark");
        provider.getElement().appendChild(new Element("section").appendChild(probe.getElement()));

        mount(provider);

        assertThat(probe.seen).containsExactly("dark");
    }

    @Test
    void theNearestProviderWins() {
        var probe = way.probe(THEME);
        var outer = mount(theme("outer", theme("inner", probe)));

        outer.setValue("changed");

        assertThat(probe.seen).containsExactly("inner");
    }

    @Test
    void siblingBranchesAreIndependent() {
        var left = way.probe(THEME);
        var right = way.probe(THEME);
        var provider = mount(theme("left", left));
        mount(theme("right", right));

        provider.setValue("changed");

        assertThat(left.seen).containsExactly("left", "changed");
        assertThat(right.seen).containsExactly("right");
    }

    @Test
    void twoContextsOfOneTypeAndNameNeverCollide() {
        var probe = way.probe(THEME);

        mount(theme("dark", new ContextProvider<>(Context.of("theme", "plain"), "other", probe)));

        assertThat(probe.seen).containsExactly("dark");
    }

    @Test
    void outsideEveryProviderAConsumerGetsTheDefault() {
        assertThat(mount(way.probe(THEME)).seen).containsExactly("plain");
    }

    @Test
    void aRequiredContextIsQuietInAConstructorAndThrowsOnAnAttachWithNoProvider() {
        var probe = way.probe(USER);

        assertThat(probe.seen).isEmpty();
        assertThatThrownBy(() -> mount(probe)).isInstanceOf(MissingContextException.class);
    }

    @Test
    void aConsumerWaitsForTheAttachEvenUnderAProvider() {
        var probe = way.probe(USER);
        var provider = new ContextProvider<>(USER, "Ada", probe);
        provider.setValue("Grace");
        assertThat(probe.seen).isEmpty();

        mount(provider);

        assertThat(probe.seen).containsExactly("Grace");
    }

    @Test
    void subscribingOnAnAttachedComponentCallsAtOnce() {
        var probe = new Probe();
        mount(theme("dark", probe));

        way.subscribe(THEME, probe);

        assertThat(probe.seen).containsExactly("dark");
    }

    @Test
    void anEqualValueRunsNoConsumerAndAChangedOneRunsEachOnce() {
        var probes = List.of(way.probe(THEME), way.probe(THEME));
        var provider = mount(theme("dark", probes.getFirst(), probes.getLast()));

        provider.setValue("DARK".toLowerCase(Locale.ROOT));
        provider.setValue("light");

        assertThat(probes).allSatisfy(probe -> assertThat(probe.seen).containsExactly("dark", "light"));
    }

    @Test
    void aContextsOwnRuleDecidesWhatIsAChange() {
        var city = Context.of("city", "none").comparedBy(String::equalsIgnoreCase);
        var probe = way.probe(city);
        var provider = mount(new ContextProvider<>(city, "Oslo", probe));

        provider.setValue("OSLO");
        provider.setValue("Rome");

        assertThat(probe.seen).containsExactly("Oslo", "Rome");
    }

    @Test
    void hiddenNestedLateAndReorderedConsumersStayCurrent() {
        var hidden = way.probe(THEME);
        var outer = way.probe(THEME);
        var nested = way.probe(THEME);
        var late = way.probe(THEME);
        var reordered = way.probe(THEME);
        hidden.setVisible(false);
        outer.add(nested);
        var provider = mount(theme("dark", hidden, outer, reordered));
        provider.add(late);
        provider.addComponentAsFirst(reordered);

        provider.setValue("light");

        assertThat(List.of(hidden, outer, nested, late, reordered))
                .allSatisfy(probe -> assertThat(probe.seen).containsExactly("dark", "light"));
    }

    @Test
    void aValueProvidedOnAnExistingComponentTakesOverUntilItIsWithdrawn() {
        var probe = way.probe(THEME);
        var host = new Div(probe);
        var outer = mount(theme("outer", host));

        THEME.provide(host, "own");
        Registration provided = THEME.provide(host, "changed");
        outer.setValue("shadowed");
        provided.remove();

        assertThat(probe.seen).containsExactly("outer", "own", "changed", "shadowed");
    }

    @Test
    void aValueProvidedOnTheUiReplacesTheDefault() {
        var probe = mount(way.probe(THEME));

        THEME.provide(UI.getCurrent(), "dark");

        assertThat(probe.seen).containsExactly("plain", "dark");
    }

    @Test
    void eachLayerOfNestedCompositesCanProvide() {
        var probe = way.probe(THEME);
        var content = new Div(probe);
        var inner = new Casing(content);
        var outer = mount(new Casing(inner));

        THEME.provide(outer, "outer");
        THEME.provide(inner, "inner");
        THEME.provide(content, "content");

        assertThat(probe.seen).containsExactly("plain", "outer", "inner", "content");
        assertThat(THEME.read(inner)).isEqualTo("inner");
        assertThat(THEME.read(outer)).isEqualTo("outer");
    }
}
