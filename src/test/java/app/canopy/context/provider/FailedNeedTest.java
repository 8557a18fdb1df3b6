package app.canopy.context.provider;

import static com.github.mvysny.kaributesting.v10.LocatorJ._click;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.ContextProvider;
import app.canopy.context.MissingContextException;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.support.MockTab;
import app.canopy.context.support.Resource;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicBoolean;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;

/** Nothing that was made from a value outlives its failure. */
class FailedNeedTest extends MockTab {

    private static final Context<String> DATABASE = Context.required("database");
    private static final Context<String> TABLE = Context.required("table");
    private static final Context<Async<String>> JOBS = Context.required("jobs");
    private static final Provider OPEN = Provider.derived(DATABASE, in -> databaseOf(in.get(USER)), USER);
    private static final Provider LOAD =
            Provider.async(JOBS, in -> CompletableFuture.completedFuture("jobs in " + in.get(DATABASE)), DATABASE);

    private ContextProvider<String> user;

    @BeforeEach
    void signIn() {
        user = mount(new ContextProvider<>(USER, "Ada"));
    }

    @Test
    void signingOutTakesTheLastUsersDataOffThePage() {
        user.add(stack(OPEN, stack(LOAD.keepingValueAcross(DATABASE), suspense(JOBS))));
        assertThat(textOf(user)).isEqualTo("jobs in Ada's");

        user.setValue("");
        assertThat(textOf(user)).isEqualTo("signed out");

        user.setValue("Ada");
        assertThat(textOf(user)).isEqualTo("jobs in Ada's");
    }

    @Test
    void aRunningLoadIsCancelledAndItsReplyIgnored() {
        var reply = new CompletableFuture<String>();
        user.add(stack(OPEN, stack(Provider.async(JOBS, in -> reply, DATABASE), suspense(JOBS))));

        user.setValue("");

        assertThat(reply).isCancelled();
        assertThat(textOf(user)).isEqualTo("signed out");
    }

    @Test
    void builtContentAndBindingsGoAndComeBackAndTheErrorIsReportedOnce() {
        var label = new Span();
        label.bindText(TABLE.signal(label, "-"));
        user.add(new ProviderStack(
                List.of(OPEN, Provider.derived(TABLE, in -> in.get(DATABASE) + " table", DATABASE)),
                new ContextConsumer(DATABASE, Span::new),
                new ContextConsumer(THEME, TABLE, (theme, table) -> new Span("|" + table + "|")),
                label));
        String signedIn = textOf(user);

        user.setValue("");
        assertThat(textOf(user)).isEqualTo("-");
        assertThat(takeErrors()).map(Throwable::getMessage).containsExactly("signed out");
        assertThatThrownBy(() -> TABLE.read(label)).hasMessage("signed out");

        user.setValue("Ada");
        assertThat(textOf(user)).isEqualTo(signedIn).isEqualTo("Ada's|Ada's table|Ada's table");
    }

    @Test
    void aBoundaryShowsTheFailureOfADerivedAsyncValue() {
        var derived = Provider.derived(JOBS, in -> new Async.Ready<>(databaseOf(in.get(USER))), USER);
        user.add(stack(derived, suspense(JOBS)));

        user.setValue("");

        assertThat(textOf(user)).isEqualTo("signed out");
        assertThat(takeErrors()).hasSize(1);
    }

    @Test
    void contentGoesWhenItsBuilderThrows() {
        user.add(new ContextConsumer(USER, name -> new Span(databaseOf(name))));

        user.setValue("");

        assertThat(textOf(user)).isEmpty();
        assertThat(takeErrors()).hasSize(1);
    }

    @Test
    void withdrawingARequiredNeedFailsWhatWasLoadedFromIt() {
        var page = mount(new Div());
        Registration signIn = USER.provide(page, "Ada");
        page.add(stack(OPEN, stack(LOAD, suspense(JOBS))));

        signIn.remove();

        assertThat(textOf(page)).startsWith("No provider of context \"user\"");
        assertThat(takeErrors()).singleElement().isInstanceOf(MissingContextException.class);
    }

    @Test
    void aLazyValueIsClosedAndAnOutsideSourceIsLeft() {
        Context<Resource> connection = Context.required("connection");
        var listeners = new ArrayList<Runnable>();
        var stack = new ProviderStack(List.of(
                OPEN,
                Provider.lazy(connection, in -> new Resource(in.get(DATABASE)), DATABASE),
                Provider.external(
                        TABLE,
                        in -> "rows",
                        (in, changed) -> Registration.addAndRemove(listeners, changed),
                        DATABASE)));
        user.add(stack);
        Resource open = connection.read(stack);

        user.setValue("");
        endRequest();

        assertThat(open.closes).isOne();
        assertThat(listeners).isEmpty();
        assertThat(takeErrors()).hasSize(1);

        user.setValue("Ada");
        assertThat(listeners).hasSize(1);
    }

    @Test
    void aReadOrARetryTriesAFailedRecipeAgainAndTellsEveryone() {
        var down = new AtomicBoolean(true);
        var flaky = Provider.lazy(DATABASE, in -> databaseOf(down.get() ? "" : "Ada"));
        var first = mount(stack(flaky, stack(LOAD, suspense(JOBS))));
        var second = mount(stack(flaky, stack(LOAD, suspense(JOBS))));
        assertThatThrownBy(() -> DATABASE.read(first)).hasMessage("signed out");

        down.set(false);
        assertThat(DATABASE.read(first)).isEqualTo("Ada's");
        _click(_get(second, Button.class));

        assertThat(List.of(textOf(first), textOf(second))).containsOnly("jobs in Ada's");
    }

    private static String databaseOf(String user) {
        if (user.isEmpty()) {
            throw new IllegalStateException("signed out");
        }
        return user + "'s";
    }
}
