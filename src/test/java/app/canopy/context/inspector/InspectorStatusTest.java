package app.canopy.context.inspector;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.Middleware;
import app.canopy.context.Provider;
import app.canopy.context.ProviderStack;
import app.canopy.context.Store;
import app.canopy.context.internal.inspector.ValueText;
import java.io.IOException;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import org.junit.jupiter.api.Test;

class InspectorStatusTest extends InspectorTestBase {

    private static final Context<Async<String>> ORDERS = Context.required("orders");
    private static final Store<String, String> NOTES =
            Store.<String, String>of("notes", "", String::concat).secret();

    @Test
    void itShowsLoadingReloadingSavingAndFailedValues() {
        var loads = new ArrayDeque<CompletableFuture<String>>();
        var saves = new ArrayDeque<Runnable>();
        var loader = Provider.async(ORDERS, in -> {
            loads.push(new CompletableFuture<>());
            return loads.peek();
        });
        var stack = new ProviderStack(List.of(loader.runningOn(in -> saves::add)));
        ui.add(stack);
        ORDERS.watch(stack, orders -> {});
        assertThat(provider()).endsWith("1 consumer | loading");

        loads.pop().complete("3");
        assertThat(provider()).endsWith("1 consumer | Ready(value: \"3\")");

        ORDERS.optimistic(stack, orders -> new Async.Ready<>("4"), () -> {});
        assertThat(provider()).endsWith("saving | Ready(value: \"4\")");

        saves.pop().run();
        assertThat(provider()).endsWith("reloading | Ready(value: \"4\")");

        loads.pop().completeExceptionally(new IOException("password hunter2 refused"));
        assertThat(provider()).endsWith("failed: IOException");
    }

    @Test
    void itShowsThatARecipeThrew() {
        var stack = new ProviderStack(List.of(Provider.derived(COLOUR, in -> "".substring(1))));
        ui.add(stack);

        assertThatThrownBy(() -> COLOUR.read(stack)).isInstanceOf(StringIndexOutOfBoundsException.class);

        assertThat(provider()).endsWith("failed: StringIndexOutOfBoundsException");
    }

    @Test
    void aSecretStoreShowsNeitherStateNorActionsHereOrInTheLog() {
        var logged = new ArrayList<String>();
        var stack = new ProviderStack(List.of(NOTES.providerFrom("diary", Middleware.logging(logged::add))));
        ui.add(stack);

        NOTES.dispatch(stack, "entry");

        assertThat(NOTES.state().read(stack)).isEqualTo("diaryentry");
        assertThat(provider() + lines("actions") + logged)
                .contains("notes", ValueText.MASK)
                .doesNotContain("diary", "entry");
        assertThat(logged).hasSize(1);
    }

    private String provider() {
        return lines("providers").getFirst();
    }
}
