package app.canopy.examples.ui;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.signals.shared.SharedValueSignal;
import java.util.List;

final class SignalExample extends Div {
    static final SharedValueSignal<Integer> EVERYONES = new SharedValueSignal<>(0);
    static final Context<Integer> CLAPS = Context.required("claps");

    SignalExample() {
        Provider.install(this, List.of(Provider.signal(CLAPS, in -> EVERYONES)));
        var figure = styled("example-figure", new Div());
        figure.getElement().setAttribute("role", "status");
        var count = Translated.in(figure);
        CLAPS.watch(figure, claps -> count.show("examples.signal.claps", claps));
        add(figure, Buttons.plain("examples.signal.clap", this::clap));
    }

    private void clap() {
        CLAPS.update(this, claps -> claps + 1);
    }
}
