package app.canopy.context;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.support.MockTab;
import app.canopy.context.support.Probe;
import app.canopy.context.support.Way;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContextTest extends MockTab {

    @Test
    void readGivesTheNearestValueOrTheDefault() {
        var inside = new Div();
        mount(theme("dark", inside));

        assertThat(THEME.read(inside)).isEqualTo("dark");
        assertThat(LANGUAGE.read(inside)).isEqualTo("en");
    }

    @Test
    void findIsEmptyWhereARequiredContextHasNoProvider() {
        var inside = new Div();
        mount(new ContextProvider<>(USER, "Ada", inside));

        assertThat(USER.find(inside)).contains("Ada");
        assertThat(USER.find(mount(new Div()))).isEmpty();
    }

    @Test
    void nullIsRefusedEverywhereWithTheAlternative() {
        var provider = mount(theme("dark"));
        List<Runnable> writes = List.of(
                () -> Context.of("theme", null),
                () -> theme(null),
                () -> provider.setValue(null),
                () -> THEME.provide(new Div(), null),
                () -> Provider.of(THEME, null),
                () -> THEME.read(stack(Provider.derived(THEME, in -> null))));

        assertThat(writes)
                .allSatisfy(write -> assertThatThrownBy(write::run)
                        .isInstanceOf(NullPointerException.class)
                        .hasMessageContainingAll("\"theme\"", "Optional"));
        assertThat(provider.getValue()).isEqualTo("dark");
    }

    @Test
    void anUnattachedProviderTakesAnyNumberOfWrites() {
        var provider = theme("start");

        onAnotherThread(() -> IntStream.range(0, 500).forEach(write -> provider.setValue("early " + write)));
        IntStream.range(0, 500).forEach(write -> provider.setValue("late " + write));

        assertThat(provider.getValue()).isEqualTo("late 499");
    }

    @Test
    void aRemovedRegistrationEndsTheSubscriptionForGood() {
        var probe = new Probe();
        Registration watching = THEME.watch(probe, probe::receive);
        var provider = mount(theme("one", probe));

        watching.remove();
        watching.remove();
        provider.setValue("two");
        mount(theme("three", probe));

        assertThat(probe.seen).containsExactly("one");
    }

    @Test
    void aWatcherMayWriteOnItsFirstCall() {
        var provider = mount(theme("one"));
        var probe = Way.WATCH.probe(THEME).on("one", () -> provider.setValue("two"));

        provider.add(probe);

        assertThat(probe.seen).containsExactly("one", "two");
    }

    @Test
    void aCompositeMaySubscribeWhileItBuildsItsContent() {
        var composite = new Composite<Div>() {
            @Override
            protected Div initContent() {
                var watched = new Span();
                var bound = new Span();
                THEME.watch(this, watched::setText);
                bound.bindText(THEME.signal(this));
                return new Div(watched, bound);
            }
        };

        mount(theme("one", composite)).setValue("two");

        assertThat(composite.getElement().getTextRecursively()).isEqualTo("twotwo");
    }

    @Test
    void usingACompositeInItsConstructorDoesNotBuildItsContentEarly() {
        var probe = Way.WATCH.probe(LANGUAGE);
        var composite = new Composite<Div>() {
            private final Div content;

            {
                THEME.watch(this, probe::receive);
                THEME.watch(this, probe::receive).remove();
                Provider.install(this, List.of(Provider.derived(LANGUAGE, in -> in.get(THEME) + "!", THEME)));
                Context.portal(this, new Dialog());
                assertThatThrownBy(() -> USER.read(this)).hasMessageContaining("not attached yet");
                content = new Div(probe);
            }

            @Override
            protected Div initContent() {
                return content;
            }
        };

        mount(theme("one", composite)).setValue("two");

        assertThat(probe.seen).containsExactlyInAnyOrder("one", "one!", "two", "two!");
    }

    @Test
    void aProviderAddsNoBoxToThePage() {
        assertThat(theme("dark").getStyle().get("display")).isEqualTo("contents");
    }

    @Test
    void aRestoredKeyIsTheOneInTheStaticField() {
        assertThat(copy(THEME)).isSameAs(THEME);
    }

    @Test
    void selectCallsOnlyWhenItsPartChanges() {
        var lengths = new ArrayList<Integer>();
        var provider = mount(theme("one"));
        THEME.select(provider, String::length, lengths::add);

        provider.setValue("two");
        provider.setValue("three");

        assertThat(lengths).containsExactly(3, 5);
    }

    @Test
    void aSelectedPartMayBeNull() {
        var parts = new ArrayList<String>();
        var provider = mount(theme("a"));
        THEME.select(provider, value -> value.length() > 1 ? value : null, parts::add);

        provider.setValue("b");
        provider.setValue("long");

        assertThat(parts).containsExactly(null, "long");
    }

    @Test
    void aSelectorMayFailOnTheChangeThatRemovesItsRow() {
        var row = new Div();
        var list = new Div(row);
        THEME.select(row, value -> value.charAt(3), letter -> {});
        THEME.watch(list, value -> {
            if (value.length() < 4) {
                list.removeAll();
            }
        });

        mount(theme("long", list)).setValue("no");

        assertThat(row.isAttached()).isFalse();
    }

    @Test
    void failingSelectorsAreEachReportedOncePerValue() {
        var provider = mount(theme("a"));

        THEME.select(provider, value -> value.charAt(5), letter -> {});
        THEME.select(provider, value -> value.charAt(6), letter -> {});
        assertThat(takeErrors()).hasSize(2);

        provider.setValue("b");
        assertThat(takeErrors()).hasSize(2).hasOnlyElementsOfType(StringIndexOutOfBoundsException.class);
    }
}
