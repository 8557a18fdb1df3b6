package app.canopy.task.ui.cart;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.Actions;
import app.canopy.list.ui.ListScope;
import app.canopy.platform.language.Texts;
import app.canopy.task.Edit;
import app.canopy.task.money.Prices;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import java.math.BigInteger;
import java.util.Currency;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** The quantity and unit price in a row of a shopping list. */
public final class CartControls extends Div {
    private final UUID item;
    private final NativeButton fewer;
    private final NativeButton more;
    private final Span quantity = styled("cart-quantity", new Span());
    private final TextField price = styled("cart-price", new TextField());
    private final Span cost = styled("cart-cost", new Span());
    private Cart.@Nullable Line line;

    /** The price that the box was filled with; it is left alone while the user is in it or it shows a refusal. */
    private Optional<Long> seenPrice = Optional.empty();

    private boolean focused;
    private boolean typed;

    public CartControls(UUID item) {
        this.item = item;
        addClassName("cart-controls");
        fewer = Buttons.unnamed("minus", () -> CartContext.changeQuantity(this, item, -1));
        more = Buttons.unnamed("plus", () -> CartContext.changeQuantity(this, item, 1));
        price.getElement().executeJs("this.inputElement.inputMode = 'decimal'");
        price.setAutocomplete(Autocomplete.OFF);
        price.setManualValidation(true);
        price.addFocusListener(focus -> focused = true);
        price.addBlurListener(blur -> {
            focused = false;
            if (typed) {
                savePrice();
            }
            show();
        });
        price.setValueChangeMode(ValueChangeMode.EAGER);
        price.addValueChangeListener(change -> typed = change.isFromClient());
        // Only Enter tries a refused price again, so that someone else's is never replaced in passing.
        price.addKeyDownListener(Key.ENTER, enter -> {
            if (typed || price.isInvalid()) {
                savePrice();
            }
        });
        add(fewer, quantity, more, price, cost);
        CartContext.LINES.watch(this, item, current -> {
            line = current.orElse(null);
            show();
        });
        Translations.TEXTS.watch(this, texts -> show());
        CartContext.STORE.state().select(this, cart -> cart.currency().isPresent(), this::setVisible);
    }

    public boolean hasFocus() {
        return focused;
    }

    private void show() {
        Cart.Line shown = line;
        Currency currency =
                isAttached() ? CartContext.STORE.state().read(this).currency().orElse(null) : null;
        if (shown == null || currency == null) {
            return;
        }
        Texts texts = Translations.TEXTS.read(this);
        quantity.setText(texts.number(shown.quantity()));
        Buttons.name(fewer, texts.get("cart.fewer", shown.title()));
        Buttons.name(more, texts.get("cart.more", shown.title()));
        fewer.setEnabled(shown.editable() && shown.quantity() > 1);
        more.setEnabled(shown.editable());
        price.setReadOnly(!shown.editable());
        price.setAriaLabel(texts.get("cart.priceOf", shown.title()));
        price.setPlaceholder(texts.get("cart.price"));
        if (!focused && !typed && !price.isInvalid()) {
            seenPrice = shown.unitPrice();
            price.setValue(seenPrice
                    .map(minor -> Prices.plain(minor, currency, texts.locale()))
                    .orElse(""));
        }
        cost.setText(
                shown.unitPrice().isEmpty()
                        ? ""
                        : Prices.format(BigInteger.valueOf(shown.cost()), currency, texts.locale()));
    }

    private void savePrice() {
        typed = false;
        String text = price.getValue();
        Actions act = Actions.from(this);
        boolean saved = act.attempt(() -> {
            Currency currency = ListScope.read(this).currency().orElseThrow();
            Optional<Long> wanted = text.isBlank()
                    ? Optional.empty()
                    : Optional.of(Prices.parse(
                            text, currency, Translations.TEXTS.read(this).locale()));
            TaskServices.of(this).tasks().edit(act.actor(), item, new Edit.SetPrice(seenPrice, wanted));
            seenPrice = wanted;
        });
        price.setInvalid(!saved);
        if (!saved && line != null) {
            seenPrice = line.unitPrice();
        }
    }
}
