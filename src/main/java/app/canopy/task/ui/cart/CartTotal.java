package app.canopy.task.ui.cart;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.platform.language.Texts;
import app.canopy.task.money.Prices;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.math.BigInteger;
import java.util.Currency;
import java.util.Optional;

/** The exact total of the whole list, and how much of it is still to buy. */
public final class CartTotal extends Div {
    private record Sums(Currency currency, long all, long open) {}

    private final Span left = styled("secondary", new Span());
    private final Span total = styled("cart-sum", new Span());

    public CartTotal() {
        addClassName("cart-total");
        add(left, total);
        CartContext.STORE.state().select(this, CartTotal::sums, sums -> show());
        Translations.TEXTS.watch(this, texts -> show());
    }

    private static Optional<Sums> sums(Cart cart) {
        return cart.currency()
                .filter(currency -> !cart.tally().isEmpty())
                .map(currency ->
                        new Sums(currency, cart.tally().cost(), cart.tally().openCost()));
    }

    private void show() {
        Optional<Sums> current = sums(CartContext.STORE.state().read(this));
        Texts texts = Translations.TEXTS.read(this);
        setVisible(current.isPresent());
        current.ifPresent(sums -> {
            total.setText(texts.get(
                    "cart.total", Prices.format(BigInteger.valueOf(sums.all), sums.currency, texts.locale())));
            left.setText(texts.get(
                    "cart.left", Prices.format(BigInteger.valueOf(sums.open), sums.currency, texts.locale())));
            left.setVisible(sums.open != sums.all);
        });
    }
}
