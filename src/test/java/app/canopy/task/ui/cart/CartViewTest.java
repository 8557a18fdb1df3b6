package app.canopy.task.ui.cart;

import static com.github.mvysny.kaributesting.v10.LocatorJ._assertDisabled;
import static com.github.mvysny.kaributesting.v10.LocatorJ._assertNone;
import static com.github.mvysny.kaributesting.v10.LocatorJ._assertOne;
import static com.github.mvysny.kaributesting.v10.LocatorJ._get;
import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.flag.Flag;
import app.canopy.flag.FlagRule;
import app.canopy.list.ui.ListScope;
import app.canopy.task.Edit;
import app.canopy.task.ui.TaskViewTest;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.textfield.IntegerField;
import com.vaadin.flow.component.textfield.TextField;
import java.util.Optional;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class CartViewTest extends TaskViewTest {
    @BeforeEach
    void createAShoppingList() {
        click("New list");
        set(field(TextField.class, "Name"), "Groceries");
        toggle("Shopping list, with quantities and prices");
        click("Create list");
        enter("2x milk", "Bread");
    }

    @Test
    void addingAnItemAgainRaisesItsQuantity() {
        enter("MILK", "bread x3");
        assertThat(titles()).containsExactly("milk", "Bread");
        assertThat(texts("cart-quantity")).containsExactly("3", "4");
        assertThat(texts("cart-badge")).containsExactly("7");
    }

    @ParameterizedTest
    @ValueSource(strings = {"1,50", "1.50"})
    void theTotalFollowsPricesAndQuantities(String typed) {
        typePrice("milk", typed);
        typePrice("Bread", "0.10");
        click("One more Bread");
        click("One more Bread");
        click("One fewer milk");
        assertThat(texts("cart-cost")).containsExactly("€1.50", "€0.30");
        assertThat(texts("cart-total")).singleElement().asString().endsWith("Total €1.80");
        assertThat(texts("cart-badge")).containsExactly("4");
    }

    @Test
    void theOpenListFollowsTheShoppingFlagAndLosesNothing() {
        services.flags().set(ada, FlagRule.of(Flag.SHOPPING_LISTS, FlagRule.Audience.NOBODY));
        assertThat(titles()).containsExactly("milk", "Bread");
        assertThat(texts("cart-quantity")).isEmpty();
        assertThat(texts("cart-badge")).isEmpty();
        click("New list");
        _assertNone(_get(Dialog.class), Checkbox.class);

        services.flags().set(ada, FlagRule.of(Flag.SHOPPING_LISTS, FlagRule.Audience.EVERYONE));
        _assertOne(_get(Dialog.class), Checkbox.class);
        assertThat(texts("cart-quantity")).containsExactly("2", "1");
    }

    @Test
    void aQuantityStopsAtOne() {
        _assertDisabled(buttons(row("Bread"), "One fewer Bread").getFirst());
    }

    @Test
    void theQuantityCanBeTypedInTheDetails() {
        click("Details of milk");
        IntegerField quantity = field(IntegerField.class, "Quantity");
        set(quantity, 12);
        set(quantity, 10_000);
        assertThat(toasts()).containsExactly("Not saved. A quantity is between 1 and 9,999.");
        assertThat(texts("cart-quantity")).containsExactly("12", "1");
    }

    @Test
    void whatIsBoughtLeavesTheBadgeButNotTheTotal() {
        typePrice("milk", "1");
        typePrice("Bread", "3");
        toggle("milk");
        assertThat(texts("cart-total")).containsExactly("€3.00 still to buyTotal €5.00");
        assertThat(texts("cart-badge")).containsExactly("1");
    }

    @Test
    void anUnreadablePriceIsRefusedAndKept() {
        typePrice("milk", "cheap");
        assertThat(toasts()).singleElement().asString().contains("Type a price such as");
        assertThat(price("milk").getValue()).isEqualTo("cheap");
        assertThat(texts("cart-sum")).containsExactly("Total €0.00");
    }

    @Test
    void aPriceBeingTypedIsNotReplacedAndTheSecondIsTold() {
        focus(price("milk"));
        services.tasks().edit(ada, idOf("milk"), new Edit.SetPrice(Optional.empty(), Optional.of(99L)));
        typePrice("milk", "2");
        assertThat(toasts()).singleElement().asString().contains("just changed this price");
        assertThat(price("milk").getValue()).isEqualTo("2");
        assertThat(texts("cart-sum")).containsExactly("Total €1.98");
        focus(price("milk"));
        press(price("milk"), "Enter");
        assertThat(texts("cart-sum")).containsExactly("Total €4.00");
    }

    @Test
    void removingAndClearingCanBeUndone() {
        typePrice("milk", "1");
        click("Delete milk");
        assertThat(texts("cart-sum")).containsExactly("Total €0.00");
        undo("Deleted “milk”.");
        click("Clear list");
        assertThat(emptyState()).containsExactly("Nothing to buy yet");
        undo("Deleted 2 tasks.");
        assertThat(texts("cart-sum")).containsExactly("Total €2.00");
    }

    @Test
    void aFailedSaveLeavesTheQuantity() {
        backend.pool.setDown(true);
        click("One more milk");
        assertThat(toasts()).singleElement().asString().startsWith("Not saved.");
        assertThat(texts("cart-quantity")).containsExactly("2", "1");
    }

    @ParameterizedTest
    @ValueSource(strings = {"", "today"})
    void theBadgeGoesWithTheList(String elsewhere) {
        go(elsewhere);
        _assertNone(CartBadge.class);
    }

    @Test
    void anArchivedCartIsReadOnly() {
        services.lists().setArchived(ada, ListScope.read(row("milk")).id(), true);
        assertThat(price("milk").isReadOnly()).isTrue();
        _assertDisabled(buttons(row("milk"), "One more milk").getFirst());
        assertThat(offers("Clear list")).isFalse();
    }

    private static void typePrice(String item, String text) {
        set(price(item), text);
        blur(price(item));
    }

    private static TextField price(String item) {
        return field(TextField.class, "Unit price of " + item);
    }
}
