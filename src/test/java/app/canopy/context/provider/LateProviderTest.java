package app.canopy.context.provider;

import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.ContextFixture;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Way;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.router.BeforeEvent;
import com.vaadin.flow.router.HasUrlParameter;
import com.vaadin.flow.router.RouteConfiguration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** A host's computed providers see what is provided on that host afterwards. */
class LateProviderTest extends MockTab {

    private static final Context<Async<String>> ORDER = Context.required("order");

    public static class OrderView extends Div implements HasUrlParameter<String> {
        final List<String> asked = new ArrayList<>();

        public OrderView() {
            Provider.install(
                    this,
                    List.of(Provider.async(
                            ORDER,
                            in -> {
                                asked.add(in.get(USER));
                                return CompletableFuture.completedFuture("order " + in.get(USER));
                            },
                            USER)));
            add(suspense(ORDER));
        }

        @Override
        public void setParameter(BeforeEvent event, String id) {
            USER.provide(this, id);
        }
    }

    @Test
    void aLoaderFromTheConstructorGetsWhatSetParameterProvides() {
        RouteConfiguration.forSessionScope().setRoute("order", OrderView.class);

        UI.getCurrent().navigate("order/7");
        UI.getCurrent().navigate("order/8");

        assertThat(textOf(_get(OrderView.class))).isEqualTo("order 8");
        assertThat(_get(OrderView.class).asked).containsExactly("7", "8");
    }

    @ParameterizedTest
    @EnumSource(Way.class)
    void anAttachedProviderSwitchesToALaterOneAndBack(Way way) {
        var probe = way.probe(LANGUAGE);
        var stack = mount(stack(Provider.derived(LANGUAGE, in -> in.get(THEME) + "!", THEME), probe));

        Provider.install(stack, List.of(Provider.derived(THEME, in -> in.get(THEME) + "+", THEME)))
                .remove();

        assertThat(probe.seen).containsExactly("plain!", "plain+!", "plain!");
    }

    @Test
    void aFixtureReplacesADerivedValueForTheProvidersAfterItToo() {
        var fixture = ContextFixture.renderWithProviders(
                Way.WATCH.probe(LANGUAGE),
                Provider.derived(THEME, in -> "derived"),
                Provider.derived(LANGUAGE, in -> in.get(THEME) + "!", THEME));

        fixture.set(THEME, "chosen");

        assertThat(fixture.component().seen).containsExactly("derived!", "chosen!");
    }

    @Test
    void aLaterProviderThatIsMadeFromTheNeederDoesNotFeedIt() {
        var stack = mount(stack(Provider.derived(LANGUAGE, in -> in.get(THEME) + "1", THEME)));

        Provider.install(
                stack,
                List.of(
                        Provider.derived(USER, in -> in.get(LANGUAGE) + "2", LANGUAGE),
                        Provider.derived(THEME, in -> in.get(USER) + "3", USER)));

        assertThat(THEME.read(stack)).isEqualTo("plain123");
    }

    @Test
    void withinOneListAProviderStillSeesOnlyThoseBeforeIt() {
        var stack = mount(new ProviderStack(List.of(
                Provider.of(THEME, "first"),
                Provider.derived(LANGUAGE, in -> in.get(THEME), THEME),
                Provider.of(THEME, "second"))));

        assertThat(LANGUAGE.read(stack)).isEqualTo("first");
    }
}
