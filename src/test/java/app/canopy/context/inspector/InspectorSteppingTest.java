package app.canopy.context.inspector;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._find;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.context.ContextInspector;
import app.canopy.context.Middleware;
import app.canopy.context.ProviderStack;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.inspector.StoreStepper;
import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.ObjectInputStream;
import java.io.ObjectOutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class InspectorSteppingTest extends InspectorTestBase {

    private final List<String> logged = new ArrayList<>();
    private Span total;
    private ProviderStack stack;

    @BeforeEach
    void addOneTenAndAHundred() {
        total = showing(SUM.state());
        stack = new ProviderStack(List.of(SUM.provider(Middleware.logging(logged::add))), total);
        ui.add(stack);
        List.of(1, 10, 100).forEach(amount -> SUM.dispatch(total, amount));
    }

    @Test
    void actionsAreListedNewestFirstWithTheirResults() {
        assertThat(lines("actions"))
                .containsExactly("100 | sum | #3 | → 111", "10 | sum | #2 | → 11", "1 | sum | #1 | → 1");
    }

    @Test
    void theLogKeepsTheLatestFifty() {
        IntStream.range(0, 60).forEach(index -> SUM.dispatch(total, 1));

        assertThat(lines("actions")).hasSize(50).startsWith("1 | sum | #63 | → 171");
    }

    @Test
    void aStoreStepsBackToItsStartAndForwardToThePresent() {
        var seen = new ArrayList<String>();
        for (String step : List.of("Back", "Back", "Back", "Forward", "Forward", "Forward")) {
            press(step);
            seen.add(total.getText());
        }

        assertThat(seen).containsExactly("11", "1", "0", "1", "11", "111");
        assertThat(button("Forward").isEnabled()).isFalse();
    }

    @Test
    void theStepperSaysWhereItIsAndMarksWhatIsUndone() {
        press("Back");
        press("Back");

        assertThat(words(_get(inspector, StoreStepper.class))).contains("step 1 of 3");
        assertThat(_find(inspector, ListItem.class, spec -> spec.withClasses("ci-undone")))
                .hasSize(2);

        press("Back");
        assertThat(button("Back").isEnabled()).isFalse();

        press("Present");
        assertThat(total.getText()).isEqualTo("111");
    }

    @Test
    void steppingTouchesNeitherTheStoreNorItsMiddleware() {
        press("Back");

        assertThat(SUM.dispatcher().read(total).state()).isEqualTo(111);
        assertThat(logged).hasSize(3);
    }

    @Test
    void theButtonsSurviveARedrawSoThatTheyKeepTheFocus() {
        NativeButton back = button("Back");

        press("Back");

        assertThat(button("Back")).isSameAs(back);
    }

    @Test
    void aNewActionAppliesToThePresent() {
        press("Back");

        SUM.dispatch(total, 1000);

        assertThat(total.getText()).isEqualTo("1111");
        assertThat(button("Present").isEnabled()).isFalse();
    }

    @Test
    void closingTheInspectorReturnsToThePresent() {
        press("Back");

        inspector.removeFromParent();

        assertThat(total.getText()).isEqualTo("111");
    }

    @Test
    void aProviderThatLeavesWhileSteppedBackComesBackInThePresent() {
        press("Back");

        stack.removeFromParent();
        assertThat(_find(inspector, StoreStepper.class)).isEmpty();
        ui.add(stack);

        assertThat(total.getText()).isEqualTo("111");
    }

    @Test
    void twoProvidersOfOneStoreStepApart() {
        Span other = showing(SUM.state());
        ui.add(new ProviderStack(List.of(SUM.provider()), other));
        SUM.dispatch(other, 7);

        StoreStepper second = _find(inspector, StoreStepper.class).getLast();
        _click(_get(second, NativeButton.class, spec -> spec.withText("Back")));

        assertThat(other.getText()).isEqualTo("0");
        assertThat(total.getText()).isEqualTo("111");
    }

    @Test
    void aSteppedStoreCanReturnAfterItsActionsHaveLeftTheLog() {
        press("Back");
        var busy = new ProviderStack(List.of(SUM.provider()));
        ui.add(busy);
        IntStream.range(0, 50).forEach(index -> SUM.dispatch(busy, 1));
        busy.removeFromParent();

        press("Forward");

        assertThat(total.getText()).isEqualTo("111");
    }

    @Test
    void closingTheTabWhileSteppedBackLeavesNoTracerInTheSession() {
        press("Back");
        Scheduler scheduler = Scheduler.of(ui);

        ui.close();
        ui.getSession().removeUI(ui);
        UI.setCurrent(null);

        assertThat(scheduler.tracer()).isNull();
    }

    @Test
    void anOpenInspectorSurvivesSerialization() throws Exception {
        press("Back");
        ui.add(new Div(stack, inspector));
        SUM.dispatch(total, 1000);
        press("Back");
        MockVaadin.clientRoundtrip(true);

        var bytes = new ByteArrayOutputStream();
        try (var out = new ObjectOutputStream(bytes)) {
            out.writeObject(List.of(total, inspector));
        }
        List<?> copy = (List<?>) new ObjectInputStream(new ByteArrayInputStream(bytes.toByteArray())).readObject();

        assertThat(((Span) copy.getFirst()).getText()).isEqualTo("111");
        assertThat(((ContextInspector) copy.getLast()).getElement().getTextRecursively())
                .contains("step 0 of 1");
    }
}
