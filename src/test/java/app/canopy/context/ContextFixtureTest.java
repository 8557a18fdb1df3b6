package app.canopy.context;

import static app.canopy.context.ContextFixture.renderWithProviders;
import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.html.Span;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

class ContextFixtureTest {

    private static final Context<String> USER = Context.required("user");
    private static final Context<Async<String>> NEWS = Context.required("news");
    private static final Store<Integer, Integer> SUM = Store.of("sum", 0, Integer::sum);

    private static final class Greeting extends Span {
        Greeting() {
            USER.watch(this, user -> setText("Hello, " + user));
        }
    }

    @BeforeEach
    void openUi() {
        MockVaadin.setup();
    }

    @AfterEach
    void closeUi() {
        MockVaadin.tearDown();
    }

    @Test
    void theComponentIsOnThePageWithTheChosenValue() {
        var fixture = renderWithProviders(new Greeting(), Provider.of(USER, "Ada"));

        assertThat(_get(Greeting.class)).isSameAs(fixture.component());
        assertThat(fixture.component().getText()).isEqualTo("Hello, Ada");
    }

    @Test
    void aTestChangesTheValue() {
        var fixture = renderWithProviders(new Greeting(), Provider.of(USER, "Ada"));

        fixture.set(USER, "Grace");

        assertThat(fixture.component().getText()).isEqualTo("Hello, Grace");
    }

    @Test
    void aStoreStartsFromTheChosenState() {
        var total = new Span();
        SUM.state().watch(total, sum -> total.setText("Sum " + sum));
        renderWithProviders(total, SUM.providerFrom(40));

        SUM.dispatch(total, 2);

        assertThat(total.getText()).isEqualTo("Sum 42");
    }

    @Test
    void aTestPutsAnAsyncValueIntoAChosenState() {
        var boundary = new Suspense(NEWS, Span::new, () -> new Span("Loading"), failed -> new Span("Failed"));
        var fixture = renderWithProviders(boundary, Provider.async(NEWS, in -> new CompletableFuture<>()));
        assertThat(_get(Span.class).getText()).isEqualTo("Loading");

        fixture.set(NEWS, new Async.Ready<>("All quiet"));

        assertThat(_get(Span.class).getText()).isEqualTo("All quiet");
    }

    @Test
    void closingTakesTheComponentOffThePage() {
        var fixture = renderWithProviders(new Greeting(), Provider.of(USER, "Ada"));

        fixture.close();
        fixture.close();

        _assertNone(Greeting.class);
    }

    @Test
    void aForgottenProviderFailsTheTestAndIsNamed() {
        assertThatThrownBy(() -> renderWithProviders(new Greeting()))
                .isInstanceOf(MissingContextException.class)
                .hasMessageContaining("\"user\"");
    }

    @Test
    void withoutAUiTheErrorSaysHowToGetOne() {
        MockVaadin.tearDown();

        assertThatThrownBy(() -> renderWithProviders(new Greeting())).hasMessageContaining("MockVaadin.setup()");
    }
}
