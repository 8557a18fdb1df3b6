package app.canopy.examples.ui;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Provider;
import app.canopy.context.Store;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import java.io.Serializable;
import java.util.List;

final class CounterExample extends Div {
    sealed interface Action extends Serializable {}

    record Add(int amount) implements Action {}

    record Reset() implements Action {}

    static final Store<Integer, Action> COUNTER = Store.of("counter", 0, CounterExample::reduce);

    private static int reduce(int count, Action action) {
        return switch (action) {
            case Add(int amount) -> count + amount;
            case Reset() -> 0;
        };
    }

    CounterExample() {
        Provider.install(this, List.of(COUNTER.provider()));
        var figure = styled("example-figure", new Div());
        figure.getElement().setAttribute("role", "status");
        var count = Translated.in(figure);
        COUNTER.state().watch(figure, now -> count.show("examples.counter.value", now));

        var buttons = styled("example-buttons", new Div());
        buttons.add(button("examples.counter.down", new Add(-1)));
        buttons.add(button("examples.counter.up", new Add(1)));
        buttons.add(button("examples.counter.reset", new Reset()));
        add(figure, buttons);
    }

    private Button button(String key, Action action) {
        return Buttons.plain(key, () -> COUNTER.dispatch(this, action));
    }
}
