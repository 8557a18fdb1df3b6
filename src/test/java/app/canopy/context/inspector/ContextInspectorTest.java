package app.canopy.context.inspector;

import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.Context;
import app.canopy.context.ContextInspector;
import app.canopy.context.ContextProvider;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.Store;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.inspector.ValueText;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import java.io.IOException;
import java.io.InputStream;
import java.util.List;
import java.util.Locale;
import java.util.Properties;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class ContextInspectorTest extends InspectorTestBase {

    private static final Context<String> SIZE = Context.of("size", "small");
    private static final Context<String> PIN = Context.<String>required("pin").secret();
    private static final Context<Login> LOGIN = Context.required("login");

    record Login(String name, String password) {}

    @Test
    void anEmptyPageSaysWhatWillAppear() {
        assertThat(note("providers")).isEqualTo("Nothing on this page provides a context.");
        assertThat(note("change")).startsWith("Nothing has changed yet.");
        assertThat(note("actions")).startsWith("No actions yet.");
    }

    @Test
    void providersAreListedAsATreeWithTheirValuesAndConsumerCounts() {
        var inner = new ContextProvider<>(COLOUR, "blue", showing(COLOUR), showing(COLOUR));
        inner.setId("inner");
        ui.add(new ContextProvider<>(COLOUR, "red", showing(COLOUR), new Div(inner)), new ContextProvider<>(SIZE, "L"));

        assertThat(lines("providers"))
                .containsExactly(
                        "ContextProvider | colour | value | 1 consumer | \"red\"",
                        "ContextProvider#inner | colour | value | 2 consumers | \"blue\"",
                        "ContextProvider | size | value | no consumers | \"L\"");
        assertThat(levels()).containsExactly("1", "2", "1");
    }

    @Test
    void anOverlayIsListedUnderItsOpener() {
        var opener = showing(COLOUR);
        ui.add(new ContextProvider<>(COLOUR, "red", opener), new ContextProvider<>(COLOUR, "blue"));
        Context.portal(opener, new Dialog(new ContextProvider<>(SIZE, "L", showing(SIZE))))
                .open();

        assertThat(lines("providers").get(1)).contains("size");
        assertThat(levels()).containsExactly("1", "2", "1");
    }

    @Test
    void consumersWithNoProviderAreCountedUnderTheDefault() {
        ui.add(showing(COLOUR));

        assertThat(lines("providers")).singleElement().asString().endsWith("colour | default | 1 consumer | \"grey\"");
    }

    @Test
    void countsAndProvidersFollowRemovals() {
        var label = showing(COLOUR);
        var provider = new ContextProvider<>(COLOUR, "red", label);
        ui.add(provider);
        MockVaadin.clientRoundtrip(true);

        label.removeFromParent();
        assertThat(lines("providers")).singleElement().asString().contains("no consumers");

        provider.removeFromParent();
        assertThat(lines("providers")).isEmpty();
    }

    @Test
    void refreshFindsAProviderThatNobodyConsumes() {
        MockVaadin.clientRoundtrip(true);
        ui.add(new ContextProvider<>(COLOUR, "red"));

        press("Refresh");

        assertThat(lines("providers")).hasSize(1);
    }

    @Test
    void lookingDoesNotCreateALazyValue() {
        ui.add(new ProviderStack(List.of(Provider.lazy(SIZE, in -> "made"))));

        assertThat(lines("providers")).containsExactly("ProviderStack | size | lazy | no consumers | no value yet");
    }

    @Test
    void theLastChangeNamesOnlyThoseWhoRan() {
        var length = new Div();
        COLOUR.select(length, String::length, letters -> {});
        var provider = new ContextProvider<>(COLOUR, "red", showing(COLOUR), showing(COLOUR), length);
        ui.add(provider);

        provider.setValue("blue");
        assertThat(note("change")).isEqualTo("colour: 3 consumers ran");

        provider.setValue("pink");
        provider.add(showing(COLOUR));
        assertThat(note("change")).isEqualTo("colour: 2 consumers ran");
        assertThat(lines("change")).containsExactly("Span | colour | × 2");
    }

    @Test
    void aStockComponentIsNamedAfterTheAppsOwnComponentAroundIt() {
        class Toolbar extends Div {}
        var toolbar = new Toolbar();
        var provider = new ContextProvider<>(COLOUR, "red", new Div(showing(COLOUR)));
        toolbar.add(provider);
        ui.add(toolbar);

        provider.setValue("blue");

        assertThat(lines("change")).containsExactly("Toolbar › Span | colour | × 1");
        assertThat(lines("providers")).singleElement().asString().startsWith("Toolbar › ContextProvider");
    }

    @Test
    void aBatchIsOneChange() {
        var size = new ContextProvider<>(SIZE, "S", showing(SIZE), showing(COLOUR));
        var colour = new ContextProvider<>(COLOUR, "red", size);
        ui.add(colour);

        Context.batch(() -> {
            colour.setValue("blue");
            size.setValue("L");
        });

        assertThat(note("change")).isEqualTo("colour, size: 2 consumers ran");
    }

    @Test
    void longListsAreCutAndSayHowMuchIsLeftOut() {
        var outer = new ContextProvider<>(COLOUR, "red");
        IntStream.range(0, 250).forEach(row -> {
            var label = showing(COLOUR);
            label.setId("row" + row);
            outer.add(new ContextProvider<>(SIZE, "S", label));
        });
        ui.add(outer);

        outer.setValue("blue");

        assertThat(lines("change")).hasSize(21).endsWith("and 230 more");
        assertThat(lines("providers")).hasSize(201).endsWith("and 51 more");
    }

    @Test
    void secretsAreMaskedInValuesAndActions() {
        Store<Login, Login> session = Store.of("session", new Login("nobody", "hunter1"), (old, next) -> next);
        var stack = new ProviderStack(List.of(
                Provider.of(PIN, "hunter2"), Provider.of(LOGIN, new Login("ada", "hunter3")), session.provider()));
        ui.add(stack);

        session.dispatch(stack, new Login("grace", "hunter4"));
        MockVaadin.clientRoundtrip(true);

        assertThat(inspector.getElement().getOuterHTML())
                .contains("ada", "grace", ValueText.MASK)
                .doesNotContain("hunter");
    }

    @Test
    void markupInAValueStaysText() {
        ui.add(new ContextProvider<>(COLOUR, "<img src=x> {0}"));

        assertThat(_get(inspector, Span.class, spec -> spec.withClasses("ci-value"))
                        .getText())
                .isEqualTo("\"<img src=x> {0}\"");
    }

    @Test
    void eachTabOfASessionSeesOnlyItself() {
        var here = new ContextProvider<>(COLOUR, "red", showing(COLOUR));
        ui.add(here);
        var there = new ContextProvider<>(SIZE, "S", showing(SIZE));
        var otherInspector = new ContextInspector();
        UI otherTab = new UI();
        otherTab.getInternals().setSession(ui.getSession());
        otherTab.setLocale(Locale.ENGLISH);
        otherTab.add(there, otherInspector);

        here.setValue("blue");
        there.setValue("L");
        otherTab.getInternals().getStateTree().runExecutionsBeforeClientResponse();

        assertThat(note("change")).isEqualTo("colour: 1 consumer ran");
        assertThat(lines("providers")).singleElement().asString().contains("colour");
        assertThat(otherInspector.getElement().getTextRecursively())
                .contains("size: 1 consumer ran")
                .doesNotContain("blue");

        otherInspector.removeFromParent();
        here.setValue("pink");
        assertThat(lines("providers")).singleElement().asString().contains("pink");
    }

    @Test
    void aClosedInspectorLeavesNothingBehindAndStartsAfreshWhenReopened() {
        var provider = new ContextProvider<>(COLOUR, "red", showing(COLOUR));
        ui.add(provider);
        provider.setValue("blue");

        inspector.removeFromParent();
        assertThat(Scheduler.of(ui).tracer()).isNull();
        assertThat(inspector.getElement().getChildCount()).isZero();

        provider.setValue("pink");
        ui.add(inspector);
        assertThat(note("change")).startsWith("Nothing has changed yet.");
        assertThat(lines("providers")).singleElement().asString().contains("pink");
    }

    @Test
    void textsFollowTheLocaleOfTheUi() {
        ui.setLocale(Locale.CANADA_FRENCH);
        assertThat(headings()).containsExactly("Actions", "Dernier changement", "Fournisseurs");

        ui.setLocale(Locale.of("es"));
        assertThat(headings()).containsExactly("Acciones", "Último cambio", "Proveedores");
    }

    @Test
    void anUntranslatedLocaleGetsEnglishWhateverTheServerSpeaks() {
        Locale server = Locale.getDefault();
        Locale.setDefault(Locale.FRENCH);
        try {
            ui.setLocale(Locale.KOREAN);
            assertThat(headings()).contains("Providers");
        } finally {
            Locale.setDefault(server);
        }
    }

    @Test
    void everyTextIsTranslated() throws IOException {
        assertThat(keys("_fr")).isEqualTo(keys(""));
        assertThat(keys("_es")).isEqualTo(keys(""));
    }

    private static Set<String> keys(String suffix) throws IOException {
        try (InputStream in = ContextInspector.class.getResourceAsStream("inspector" + suffix + ".properties")) {
            var texts = new Properties();
            texts.load(in);
            return texts.stringPropertyNames();
        }
    }

    private List<String> headings() {
        return _find(inspector, H3.class).stream().map(H3::getText).toList();
    }

    private List<String> levels() {
        return _find(section("providers"), ListItem.class).stream()
                .map(item -> item.getElement().getAttribute("aria-level"))
                .toList();
    }
}
