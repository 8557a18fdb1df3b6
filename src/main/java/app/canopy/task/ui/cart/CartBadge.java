package app.canopy.task.ui.cart;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.html.Span;

/** How many things are still to buy. */
public final class CartBadge extends Span {
    public CartBadge() {
        addClassName("cart-badge");
        getElement().setAttribute("role", "img");
        var count = styled("badge", new Span());
        var name = new Translated(this, text -> getElement().setAttribute("aria-label", text));
        add(Css.icon("cart"), count);
        CartContext.STORE
                .state()
                .select(this, cart -> cart.currency().map(open -> cart.tally().openQuantity()), items -> {
                    setVisible(items.isPresent());
                    count.setText(String.valueOf(items.orElse(0L)));
                    name.show("cart.items", items.orElse(0L));
                });
    }
}
