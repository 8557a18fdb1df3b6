package app.canopy.examples.ui;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Context;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.io.Serializable;

final class SelectorsExample extends Div {
    record Basket(int apples, int pears) implements Serializable {}

    static final Context<Basket> BASKET = Context.of("basket", new Basket(0, 0));

    SelectorsExample() {
        BASKET.provide(this, new Basket(0, 0));
        var apples = new Row("examples.selectors.apples");
        var pears = new Row("examples.selectors.pears");
        var total = new Row("examples.selectors.total");
        BASKET.select(apples, Basket::apples, apples::show);
        BASKET.select(pears, Basket::pears, pears::show);
        BASKET.watch(total, all -> total.show(all.apples() + all.pears()));

        var buttons = styled("example-buttons", new Div());
        buttons.add(Buttons.plain("examples.selectors.apple", () -> put(1, 0)));
        buttons.add(Buttons.plain("examples.selectors.pear", () -> put(0, 1)));
        add(apples, pears, total, buttons);
    }

    private void put(int apples, int pears) {
        Basket old = BASKET.read(this);
        BASKET.provide(this, new Basket(old.apples() + apples, old.pears() + pears));
    }

    static final class Row extends Div {
        private final String key;
        private final Translated amount;
        private final Translated badge;
        private int runs;

        Row(String key) {
            this.key = key;
            var left = new Span();
            var right = styled("badge", new Span());
            amount = Translated.in(left);
            badge = Translated.in(right);
            styled("example-row", this).add(left, right);
        }

        void show(int count) {
            amount.show(key, count);
            badge.show("examples.selectors.runs", ++runs);
        }
    }
}
