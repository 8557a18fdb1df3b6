package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.internal.tree.Lookup;
import app.canopy.context.internal.tree.Tree;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Way;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import java.lang.ref.WeakReference;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.Parameter;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.EnumSource;

@ParameterizedClass
@EnumSource(Way.class)
class LifecycleTest extends MockTab {

    @Parameter
    Way way;

    @Test
    void aMovedConsumerFollowsItsNewProviderAndDropsTheOld() {
        var probe = way.probe(THEME);
        var branch = new Div(probe);
        var first = mount(theme("first", branch));
        var second = mount(theme("second"));

        second.add(branch);
        first.setValue("ignored");
        second.setValue("followed");

        assertThat(probe.seen).containsExactly("first", "second", "followed");
    }

    @Test
    void aProviderWrappedAroundAConsumerLaterTakesOver() {
        var probe = way.probe(THEME);
        var outer = mount(theme("outer", probe));

        outer.add(theme("inner", probe));
        outer.setValue("ignored");

        assertThat(probe.seen).containsExactly("outer", "inner");
    }

    @Test
    void aDetachedConsumerGetsNoCallsAndCatchesUpWithOne() {
        var probe = way.probe(THEME);
        var provider = mount(theme("one", probe));

        provider.remove(probe);
        provider.setValue("two");
        provider.setValue("three");
        assertThat(probe.seen).containsExactly("one");
        provider.add(probe);

        assertThat(probe.seen).containsExactly("one", "three");
    }

    @Test
    void aConsumerThatComesBackToTheSameValueGetsNoCall() {
        var probe = way.probe(THEME);
        var provider = mount(theme("one", probe));

        provider.remove(probe);
        provider.setValue("two");
        provider.setValue("one");
        provider.add(probe);

        assertThat(probe.seen).containsExactly("one");
    }

    @Test
    void aDetachedConsumerCanBeCollectedWhileItsProviderLives() {
        var provider = mount(theme("dark"));
        var derived = Provider.derived(LANGUAGE, in -> in.get(THEME), THEME);
        provider.add(way.probe(THEME), way.probe(LANGUAGE), stack(derived, way.probe(LANGUAGE)));
        provider.setValue("light");
        var removed = provider.getChildren().map(WeakReference::new).toList();

        provider.removeAll();
        endRequest();
        UI.getCurrent().getInternals().getStateTree().collectChanges(change -> {});

        for (int attempt = 0; attempt < 20 && removed.stream().anyMatch(child -> child.get() != null); attempt++) {
            System.gc();
        }
        assertThat(removed).allMatch(child -> child.get() == null);
        assertThat(provider.getValue()).isEqualTo("light");
    }

    @Test
    void aSecondAttachWithNoDetachSubscribesOnce() {
        var probe = way.probe(THEME);
        var provider = theme("dark", probe);
        new UI().add(provider);

        Tree.node(provider).removeFromTree();
        mount(provider);
        provider.setValue("light");

        assertThat(probe.seen).containsExactly("dark", "light");
        assertThat(Lookup.slot(THEME.key(), probe).subscriptions()).hasSize(1);
    }

    @Test
    void aResynchronizationRunsNoConsumer() {
        var probe = way.probe(THEME);
        var provider = mount(theme("dark", probe));

        UI.getCurrent().getInternals().getStateTree().prepareForResync();
        provider.setValue("light");

        assertThat(probe.seen).containsExactly("dark", "light");
    }

    @Test
    void aRestoredTreeKeepsWorkingAndTakesNewConsumers() {
        var original = way.probe(THEME);
        mount(theme("dark", new Div(original)));

        var probe = restore(original);
        var late = way.probe(THEME);
        probe.add(late);
        THEME.provide(probe.findAncestor(ContextProvider.class), "light");

        assertThat(probe.seen).containsExactly("dark", "light");
        assertThat(late.seen).containsExactly("dark", "light");
        assertThat(original.seen).containsExactly("dark");
    }

    @Test
    void aTreeSerializedFromItsConsumerWorksOnceAttached() {
        var original = way.probe(THEME);
        theme("dark", original);

        var probe = copy(original);
        THEME.provide(mount(probe.getParent().orElseThrow()), "light");

        assertThat(probe.seen).containsExactly("dark", "light");
    }
}
