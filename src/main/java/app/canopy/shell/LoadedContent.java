package app.canopy.shell;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Async;
import app.canopy.context.Context;
import app.canopy.context.Suspense;
import app.canopy.ui.Failures;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import com.vaadin.flow.function.SerializableFunction;

/** The content of an async context, with its loading and failed states as every page shows them. */
public final class LoadedContent {
    private LoadedContent() {}

    public static <T> Component of(Context<Async<T>> context, SerializableFunction<T, Component> ready) {
        return new Suspense(
                context,
                ready,
                LoadedContent::waiting,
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
