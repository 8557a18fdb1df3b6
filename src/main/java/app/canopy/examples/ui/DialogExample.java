package app.canopy.examples.ui;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Context;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;

final class DialogExample extends Div {
    static final Context<Integer> GUESTS = Context.required("guests");

    DialogExample() {
        GUESTS.provide(this, 2);
        add(guestCount(), Buttons.plain("examples.dialog.open", this::open));
    }

    private void open() {
        // Vaadin attaches a dialog to the UI, outside every provider.
        var dialog = Context.portal(this, new Dialog(guestCount()));
        new Translated(dialog, dialog::setHeaderTitle).show("examples.dialog.heading");
        var close = Buttons.quiet("examples.dialog.close", dialog::close);
        var invite = Buttons.primary("examples.dialog.invite", this::invite);
        dialog.getFooter().add(close, invite);
        dialog.open();
    }

    private void invite() {
        GUESTS.provide(this, GUESTS.read(this) + 1);
    }

    private static Div guestCount() {
        var figure = styled("example-figure", new Div());
        figure.getElement().setAttribute("role", "status");
        var count = Translated.in(figure);
        GUESTS.watch(figure, guests -> count.show("examples.dialog.guests", guests));
        return figure;
    }
}
