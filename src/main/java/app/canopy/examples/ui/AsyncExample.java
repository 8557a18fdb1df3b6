package app.canopy.examples.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.context.Suspense;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

final class AsyncExample extends Div {
    static final Context<Integer> DAY = Context.of("day", 1);
    static final Context<Async<Integer>> FORECAST = Context.required("forecast");

    private int attempts;

    AsyncExample() {
        DAY.provide(this, 1);
        var forecast = Provider.async(FORECAST, in -> fetch(in.get(DAY)), DAY);
        Provider.install(this, List.of(forecast));

        var result = styled("example-result", new Div());
        result.getElement().setAttribute("role", "status");
        result.add(new Suspense(FORECAST, this::ready, this::loading, this::failed));
        add(result, Buttons.plain("examples.async.next", this::nextDay));
    }

    private void nextDay() {
        DAY.provide(this, DAY.read(this) + 1);
    }

    private Component ready(int degrees) {
        return text(new Span(), "examples.async.ready", DAY.read(this), degrees);
    }

    private Component loading() {
        return text(new Span(), "examples.async.loading");
    }

    private Component failed(Async.Failed<Integer> failure) {
        var problem = text(new Span(), "examples.async.failed");
        var retry = Buttons.primary("examples.async.retry", failure.retry());
        return styled("example-failure", new Div(problem, retry));
    }

    // Stands in for a slow service that fails every other call.
    private CompletableFuture<Integer> fetch(int day) {
        boolean fails = ++attempts % 2 == 1;
        var slowly = CompletableFuture.delayedExecutor(800, TimeUnit.MILLISECONDS);
        return CompletableFuture.supplyAsync(() -> forecast(day, fails), slowly);
    }

    private static int forecast(int day, boolean fails) {
        if (fails) {
            throw new IllegalStateException("No answer");
        }
        return 15 + day * 3 % 10;
    }
}
