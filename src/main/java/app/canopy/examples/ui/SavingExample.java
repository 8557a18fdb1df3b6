package app.canopy.examples.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.io.IOException;
import java.util.List;

final class SavingExample extends Div {
    static final Context<Integer> SEATS = Context.required("seats");

    private final Span refusal = text(new Span(), "examples.saving.refused");

    SavingExample() {
        Provider.install(this, List.of(Provider.state(SEATS, 0)));
        var figure = styled("example-figure", new Div());
        figure.getElement().setAttribute("role", "status");
        var count = Translated.in(figure);
        SEATS.watch(figure, seats -> count.show("examples.saving.seats", seats));

        var busy = text(new Span(), "examples.saving.busy");
        SEATS.pending().watch(busy, busy::setVisible);
        refusal.setVisible(false);
        var note = styled("example-note", new Div(refusal, busy));
        note.getElement().setAttribute("role", "status");

        var buttons = styled("example-buttons", new Div());
        buttons.add(Buttons.plain("examples.saving.stalls", () -> book(false)));
        buttons.add(Buttons.plain("examples.saving.balcony", () -> book(true)));
        add(figure, buttons, note);
    }

    private void book(boolean balcony) {
        refusal.setVisible(false);
        SEATS.optimistic(this, n -> n + 1, () -> save(balcony), this::refused);
    }

    private void refused(Throwable error) {
        refusal.setVisible(true);
    }

    // Stands in for a slow service.
    private static void save(boolean balcony) throws Exception {
        Thread.sleep(800);
        if (balcony) {
            throw new IOException("Sold out");
        }
    }
}
