package app.canopy.shell;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.context.Suspense;
import app.canopy.ui.Failures;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.function.SerializableFunction;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Stream;

/** The loading and failed states of an async context, as every page shows them. */
public final class Loading {
    private Loading() {}

    /** Loads on another thread, so {@code load} may use only its inputs. */
    public static <T> Provider provider(
            Context<Async<T>> context, SerializableFunction<Provider.Inputs, T> load, Context<?>... needs) {
        return Provider.async(
                context,
                in -> CompletableFuture.supplyAsync(
                        () -> load.apply(in),
                        in.get(PlatformServices.CONTEXT).background().executor()),
                Stream.concat(Stream.of(PlatformServices.CONTEXT), Stream.of(needs))
                        .toArray(Context<?>[]::new));
    }

    public static <T> Component of(Context<Async<T>> context, SerializableFunction<T, Component> ready) {
        return new Suspense(
                context,
                ready,
                Loading::waiting,
                failed -> styled(
                        "notice",
                        new Div(
                                text(new Span(), "loading.failed", Failures.explain(failed.error())),
                                Buttons.quiet("retry", failed.retry()))));
    }

    private static Component waiting() {
        var bar = Translations.name(new ProgressBar(), "loading");
        bar.setIndeterminate(true);
        return bar;
    }
}
