package app.canopy.context.provider;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.support.MockTab;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.internal.PendingJavaScriptInvocation;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.BeforeLeaveEvent;
import com.vaadin.flow.router.BeforeLeaveObserver;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.NavigationTrigger;
import com.vaadin.flow.router.RouteConfiguration;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The routes are registered by hand, so that the app's scan for {@code @Route} never finds them. */
class ParameterTest extends MockTab {

    private static final Context<Integer> PAGE = Context.of("page", 1);
    private static final Context<String> WORDS = Context.of("words", "");
    private static final Context<Optional<String>> SHELF = Context.of("shelf", Optional.empty());
    private static final Context<String> ALL = Context.required("all");

    public static class Frame extends ProviderStack {
        public Frame() {
            super(List.of(Provider.queryParameter(PAGE, "page", Integer::valueOf, String::valueOf)));
        }
    }

    public static class Books extends Div implements BeforeLeaveObserver, AfterNavigationObserver {
        final List<String> seen = new ArrayList<>();
        String onArrival;
        boolean staying;

        public Books() {
            Provider.install(
                    this,
                    List.of(
                            Provider.routeParameter(SHELF, "shelf", Optional::of, Optional::orElseThrow),
                            Provider.queryParameter(WORDS, "q", text -> text, text -> text)
                                    .replacingHistory(),
                            Provider.derived(
                                    ALL,
                                    in -> in.get(SHELF).orElse("-") + " " + in.get(PAGE) + in.get(WORDS),
                                    SHELF,
                                    PAGE,
                                    WORDS)));
            ALL.watch(this, seen::add);
        }

        @Override
        public void beforeLeave(BeforeLeaveEvent event) {
            if (staying) {
                event.postpone();
            }
        }

        @Override
        public void afterNavigation(AfterNavigationEvent event) {
            onArrival = ALL.read(this);
        }
    }

    public static class Films extends Books {}

    @BeforeEach
    void registerRoutes() {
        var routes = RouteConfiguration.forSessionScope();
        routes.setRoute("books/:shelf?", Books.class, List.of(Frame.class));
        routes.setRoute("films/:shelf", Films.class, List.of(Frame.class));
    }

    @Test
    void theValuesAreThereOnArrivalAndChangeTogetherAlsoOnBack() {
        Books view = open("books/poetry?page=2");

        open("books/novels?page=3");
        assertThat(view.onArrival).isEqualTo("novels 3");
        goBackTo("books/poetry?page=2");

        assertThat(view.seen).containsExactly("poetry 2", "novels 3", "poetry 2");
    }

    @Test
    void aNewViewNeverSeesTheOldValueOfItsLayout() {
        open("books?page=2");

        assertThat(open("films/silent?page=5").seen).containsExactly("silent 5");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "?page", "?page=", "?page=two", "?page=99999999999", "?Page=2"})
    void aMissingOrMalformedValueGivesTheDefault(String query) {
        assertThat(open("books" + query).seen).containsExactly("- 1");
    }

    @Test
    void aWriteAddsAStepKeepsOtherParametersAndLeavesTheDefaultOut() {
        Books view = open("books?other=x");

        PAGE.update(view, page -> page + 1);
        assertThat(PAGE.read(view)).isEqualTo(2);
        assertThat(history())
                .singleElement()
                .asString()
                .startsWith("push books?")
                .contains("page=2", "other=x");

        PAGE.set(view, 2);
        PAGE.set(view, 1);
        assertThat(history()).containsExactly("push books?other=x");
    }

    @Test
    void theWritesOfABatchMakeOneStep() {
        Books view = open("books");

        Context.batch(() -> {
            PAGE.update(view, page -> page + 1);
            PAGE.update(view, page -> page + 1);
            SHELF.set(view, Optional.of("poetry"));
        });

        assertThat(history()).containsExactly("push books/poetry?page=3");
        assertThat(view.seen).containsExactly("- 1", "poetry 3");
    }

    @Test
    void aBoundSearchFieldReplacesTheStepAndFollowsBack() {
        Books view = open("books");
        var field = new TextField();
        WORDS.bind(field);
        view.add(field);

        field.setValue("a&b =é");
        assertThat(history()).containsExactly("replace books?q=a%26b%20%3D%C3%A9");
        assertThat(WORDS.read(view)).isEqualTo("a&b =é");
        assertThat(view.onArrival).isEqualTo("- 1");

        goBackTo("books?q=older");
        assertThat(field.getValue()).isEqualTo("older");
        assertThat(history()).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"a b", "a/b", "100%", "a+b", "?#&", "été"})
    void anyTextSurvivesTheWayThroughThePath(String shelf) {
        Books view = open("books");

        SHELF.set(view, Optional.of(shelf));
        assertThat(SHELF.read(view)).contains(shelf);

        SHELF.set(view, Optional.empty());
        assertThat(history()).last().isEqualTo("push books");
    }

    @ParameterizedTest
    @ValueSource(strings = {"été", "a+b", "100%"})
    void aPathThatIsNotEncodedIsTakenAsItIs(String shelf) {
        assertThat(SHELF.read(open("books/" + shelf))).contains(shelf);
    }

    @Test
    void aNavigationThatIsStoppedChangesNothing() {
        Books view = open("books");
        view.staying = true;

        PAGE.set(view, 2);

        assertThat(view.seen).containsExactly("- 1");
        assertThat(history()).isEmpty();
    }

    @Test
    void aConsumerThatCorrectsTheAddressAddsNoStep() {
        Books view = open("books");
        PAGE.watch(view, page -> PAGE.set(view, Math.min(page, 9)));

        goBackTo("books?page=50");

        assertThat(history()).containsExactly("replace books?page=9");
        assertThat(PAGE.read(view)).isEqualTo(9);
    }

    @Test
    void anEndlessLoopThroughTheAddressIsStopped() {
        Books view = open("books");

        PAGE.watch(view, page -> PAGE.set(view, page + 1));
        endRequest();

        assertThat(takeErrors()).singleElement().asString().contains("endless loop", "\"page\"");
    }

    @Test
    void soIsOneThatNeverNavigates() {
        Books view = open("books");

        WORDS.watch(view, words -> WORDS.set(view, words + "x"));

        assertThat(takeErrors()).singleElement().asString().contains("endless loop", "\"words\"");
    }

    @Test
    void aStepKeepsWhatWasReplacedAndCanLeadBackToWhereTheRouterLastWas() {
        Books view = open("books");

        WORDS.set(view, "sea");
        Context.batch(() -> {
            WORDS.set(view, "");
            PAGE.set(view, 1);
        });
        WORDS.set(view, "sky");
        SHELF.set(view, Optional.of("poetry"));

        assertThat(history())
                .containsExactly("replace books?q=sea", "push books", "replace books?q=sky", "push books/poetry?q=sky");
        assertThat(view.seen).containsExactly("- 1", "- 1sea", "- 1", "- 1sky", "poetry 1sky");
    }

    @Test
    void aRouteParameterCanReplaceItsStepToo() {
        Books view = open("books");
        Provider.install(
                view,
                List.of(Provider.routeParameter(THEME, "shelf", text -> text, text -> text)
                        .replacingHistory()));

        THEME.set(view, "poetry");

        assertThat(history()).containsExactly("replace books/poetry");
        assertThat(view.onArrival).isEqualTo("poetry 1");
    }

    @Test
    void misuseIsExplained() {
        var unattached = new Frame();
        Books view = open("books");
        Provider.install(view, List.of(Provider.routeParameter(THEME, "typo", text -> text, text -> text)));

        assertThatThrownBy(() -> Provider.queryParameter(USER, "user", text -> text, text -> text))
                .hasMessageContaining("needs a default");
        assertThatThrownBy(() -> PAGE.set(unattached, 2)).hasMessageContaining("not attached");
        assertThatThrownBy(() -> THEME.set(view, "dark")).hasMessageContaining("\":typo\"");
    }

    @Test
    void theyKeepWorkingInARestoredSession() {
        Books view = restore(open("books/poetry?page=2"));

        PAGE.set(view, 3);

        assertThat(view.seen).containsExactly("poetry 2", "poetry 3");
    }

    private static Books open(String address) {
        var location = new Location(address);
        UI.getCurrent().navigate(location.getPath(), location.getQueryParameters());
        history();
        return (Books) UI.getCurrent().getCurrentView();
    }

    private static void goBackTo(String address) {
        UI ui = UI.getCurrent();
        ui.getInternals().getRouter().navigate(ui, new Location(address), NavigationTrigger.HISTORY);
    }

    /** What the browser has been told to do to its history since the last call. */
    private static List<String> history() {
        var internals = UI.getCurrent().getInternals();
        internals.getStateTree().runExecutionsBeforeClientResponse();
        return internals.dumpPendingJavaScriptInvocations().stream()
                .map(PendingJavaScriptInvocation::getInvocation)
                .filter(call -> call.getExpression().matches(".*(state: \\$0|State\\(\\$0).*"))
                .map(call -> (call.getExpression().matches(".*(replace: true|replaceState).*") ? "replace " : "push ")
                        + call.getParameters().get(1))
                .toList();
    }
}
