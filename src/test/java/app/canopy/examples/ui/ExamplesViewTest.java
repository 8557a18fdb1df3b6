package app.canopy.examples.ui;

import static app.canopy.context.ContextFixture.renderWithProviders;
import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static com.github.mvysny.kaributesting.v10.LocatorJ._setValue;
import static org.assertj.core.api.Assertions.assertThat;
import static org.awaitility.Awaitility.await;

import app.canopy.context.ContextFixture;
import app.canopy.context.Provider;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.ui.text.Translations;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Code;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.RouteConfiguration;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ExamplesViewTest {
    public static class Blank extends Div {}

    private ContextFixture<ExamplesView> page;

    @BeforeEach
    void openThePage() {
        MockVaadin.setup();
        page = renderWithProviders(new ExamplesView(), Provider.of(Translations.TEXTS, new Texts(Language.ENGLISH)));
    }

    @AfterEach
    void closeThePage() {
        MockVaadin.tearDown();
    }

    @Test
    void eachExampleStandsBesideTheFileItIsCompiledFrom() throws IOException {
        List<Section> sections = _find(Section.class);

        assertThat(sections).hasSize(10);
        for (Section section : sections) {
            Class<?> running = _get(section, Div.class, spec -> spec.withClasses("example-live"))
                    .getClass();
            Path file = Path.of("src/main/java", running.getName().replace('.', '/') + ".java");
            String shown = _get(section, Code.class).getElement().getTextRecursively();

            assertThat(shown).startsWith("final class " + running.getSimpleName());
            assertThat(String.join("\n", Files.readAllLines(file))).endsWith(shown);
        }
    }

    @Test
    void twoSubtreesKeepTheirOwnThemesAndCanSwapThem() {
        assertThat(texts("example-card")).containsExactly("My theme is light", "My theme is dark");

        press("Swap themes");

        assertThat(texts("example-card")).containsExactly("My theme is dark", "My theme is light");
    }

    @Test
    void theOuterProviderTakesOverWhileTheInnerOneIsAway() {
        var shadowed = List.of("Grey, the default", "Blue, from the outer box", "Orange, from the inner box");
        assertThat(texts("example-swatch")).isEqualTo(shadowed);

        _setValue(_get(Checkbox.class), false);
        assertThat(texts("example-swatch").getLast()).isEqualTo("Blue, from the outer box");

        _setValue(_get(Checkbox.class), true);
        assertThat(texts("example-swatch")).isEqualTo(shadowed);
    }

    @Test
    void theCounterFollowsItsActions() {
        List.of("Add 1", "Add 1", "Add 1", "Subtract 1").forEach(ExamplesViewTest::press);
        assertThat(figureIn(_get(CounterExample.class))).isEqualTo("2");

        press("Reset");
        assertThat(figureIn(_get(CounterExample.class))).isEqualTo("0");
    }

    @Test
    void aSelectorRunsOnlyForItsOwnPart() {
        press("Add an apple");
        press("Add an apple");

        assertThat(spansIn(SelectorsExample.class))
                .containsExactly("Apples: 2", "3 runs", "Pears: 0", "1 run", "Total: 2", "3 runs");
    }

    @Test
    void theForecastFailsAndThenLoadsOnRetry() {
        awaitForecast("The forecast did not load.");

        press("Try again");

        assertThat(spansIn(AsyncExample.class)).containsExactly("Loading the forecast…");
        awaitForecast("Day 1: 18 °C");
    }

    @Test
    void theNextDayReplacesTheForecastThatWasLoading() {
        press("Next day");

        awaitForecast("Day 2: 21 °C");
    }

    @Test
    void theFieldAndTheButtonWriteTheSameName() {
        _setValue(_get(TextField.class), "Grace");
        press("Shout it");

        assertThat(_get(TextField.class).getValue()).isEqualTo("GRACE");
        assertThat(spansIn(BindingExample.class)).containsExactly("Hello, GRACE");
    }

    @Test
    void thePageFollowsTheAddressAndTheOldRowsStayMeanwhile() {
        RouteConfiguration.forSessionScope().setRoute("", Blank.class);
        awaitSpans(PagingExample.class, "Rows 1 to 10");

        press("Next page");

        assertThat(UI.getCurrent().getActiveViewLocation().getPathWithQueryParameters())
                .isEqualTo("?page=2");
        assertThat(spansIn(PagingExample.class)).containsAnyOf("Rows 1 to 10", "Rows 11 to 20");
        awaitSpans(PagingExample.class, "Rows 11 to 20");
    }

    @Test
    void onlyTheRefusedBookingIsTakenBack() {
        List.of("Book the balcony", "Book the stalls").forEach(ExamplesViewTest::press);

        awaitSpans(SavingExample.class, "The balcony is sold out.");
        assertThat(figureIn(_get(SavingExample.class))).isEqualTo("1 seat");
    }

    @Test
    void aClapReachesEveryoneWhoSharesTheSignal() {
        SignalExample.EVERYONES.set(1);
        press("Clap");

        assertThat(figureIn(_get(SignalExample.class))).isEqualTo("2 claps");
        assertThat(SignalExample.EVERYONES.peek()).isEqualTo(2);
    }

    @Test
    void theDialogSharesItsOpenersValue() {
        press("Open the dialog");
        press("Invite one more");

        assertThat(figureIn(_get(Dialog.class))).isEqualTo("3 guests");
        press("Done");
        assertThat(figureIn(_get(DialogExample.class))).isEqualTo("3 guests");
    }

    @Test
    void anotherLanguageChangesTheTextsAndNoRunCount() {
        press("Add a pear");
        press("Open the dialog");

        page.set(Translations.TEXTS, new Texts(Language.FRENCH));

        assertThat(_find(H2.class).getFirst().getText()).isEqualTo("Deux sous-arbres, deux thèmes");
        assertThat(spansIn(SelectorsExample.class))
                .startsWith("Pommes : 0", "1 exécution", "Poires : 1", "2 exécutions");
        assertThat(_get(Dialog.class).getHeaderTitle()).isEqualTo("Dîner");
    }

    private static void press(String text) {
        _click(_get(Button.class, spec -> spec.withText(text)));
    }

    private static List<String> texts(String className) {
        return _find(Div.class, spec -> spec.withClasses(className)).stream()
                .map(Div::getText)
                .toList();
    }

    private static String figureIn(Component part) {
        return _get(part, Div.class, spec -> spec.withClasses("example-figure")).getText();
    }

    private static List<String> spansIn(Class<? extends Component> example) {
        return _find(_get(example), Span.class).stream().map(Span::getText).toList();
    }

    private static void awaitForecast(String text) {
        awaitSpans(AsyncExample.class, text);
    }

    private static void awaitSpans(Class<? extends Component> example, String... texts) {
        await().pollInSameThread()
                .untilAsserted(() -> assertThat(spansIn(example)).containsExactly(texts));
    }
}
