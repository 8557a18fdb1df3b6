package app.canopy.task;

import static org.assertj.core.api.Assertions.assertThat;

import app.canopy.change.Applied;
import app.canopy.list.Tally;
import app.canopy.schedule.Due;
import java.util.Optional;
import java.util.UUID;
import org.junit.jupiter.api.Test;

class ShoppingTest extends Household {
    @Test
    void anItemThatIsThereAlreadyHasItsQuantityRaisedOrIsWantedAgain() {
        UUID shop = shop("EUR");
        Task cream = add(shop, Draft.titled("Crème"));
        together(
                () -> add(shop, Draft.titled("2x CRÈME").asShoppingItem().tagged("dairy")),
                () -> add(shop, Draft.titled("cre\u0300me x3").asShoppingItem()));
        assertThat(reread(cream).quantity()).isEqualTo(6);
        assertThat(reread(cream).tags()).containsExactly("dairy");

        tick(cream);
        backend.add(ada, shop, "crème", "Pâte", "Pâté", "pâte");
        assertThat(reread(cream).done()).isFalse();
        assertThat(backend.titles(ada, shop)).containsExactly("Crème", "Pâte", "Pâté");
        assertThat(tally(shop).openQuantity()).isEqualTo(4);

        backend.add(ada, home, "Same", "Same");
        assertThat(titles(Filter.ALL)).hasSize(2);
    }

    @Test
    void totalsAreExactAndAPriceCountsOnlyInItsOwnCurrency() {
        UUID euros = shop("EUR");
        UUID yen = shop("JPY");
        Task milk = add(euros, Draft.titled("3x Milk").asShoppingItem());
        Task gold = add(euros, Draft.titled("9999x Gold").asShoppingItem());
        edit(milk, new Edit.SetPrice(Optional.empty(), Optional.of(110L)));
        edit(gold, new Edit.SetPrice(Optional.empty(), Optional.of(1_000_000_000L)));
        tick(gold);
        assertThat(tally(euros)).isEqualTo(new Tally(2, 1, 1, 3, 330, 9_999_000_000_000L));

        Applied places = services.arranging().move(ada, ids(milk, gold), yen);
        assertThat(reread(milk).unitPrice()).isEmpty();
        assertThat(tally(yen).cost()).isZero();
        undo(places);
        assertThat(tally(euros).cost()).isEqualTo(9_999_000_000_330L);

        services.trash().clear(ada, euros, Filter.ALL);
        assertThat(tally(euros)).isEqualTo(Tally.NONE);
    }

    @Test
    void aRepeatingItemThatIsBoughtCountsAtItsPrice() {
        UUID shop = shop("EUR");
        Task bread = add(shop, repeating("Bread", Due.on(TODAY), "FREQ=DAILY"));
        edit(bread, new Edit.SetPrice(Optional.empty(), Optional.of(250L)));

        tick(bread);

        assertThat(tally(shop).doneCost()).isEqualTo(250);
    }
}
