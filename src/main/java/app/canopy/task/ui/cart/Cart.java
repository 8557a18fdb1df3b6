package app.canopy.task.ui.cart;

import app.canopy.context.KeyedMap;
import app.canopy.list.Tally;
import app.canopy.task.Task;
import java.util.Currency;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Collectors;

/**
 * The state of the cart context.
 *
 * @param currency empty while no shopping list is open
 * @param tally of the whole list
 * @param lines of the rows on screen
 */
public record Cart(Optional<Currency> currency, Tally tally, KeyedMap<UUID, Line> lines) {
    static final Cart CLOSED = new Cart(Optional.empty(), Tally.NONE, KeyedMap.empty());

    record Line(String title, int quantity, Optional<Long> unitPrice, boolean bought, boolean editable) {
        static Line of(Task item) {
            return new Line(
                    item.title(),
                    item.quantity(),
                    item.unitPrice(),
                    item.done(),
                    item.list().canEdit());
        }

        long cost() {
            return quantity * unitPrice.orElse(0L);
        }

        Tally share() {
            return bought ? new Tally(0, 0, 0, 0, 0, cost()) : new Tally(0, 0, 0, quantity, cost(), 0);
        }
    }

    sealed interface Action {}

    record Loaded(Currency currency, Tally tally, List<Task> items) implements Action {}

    record QuantityChanged(UUID item, int by) implements Action {}

    record Closed() implements Action {}

    Cart after(Action action) {
        return switch (action) {
            case Loaded loaded ->
                new Cart(
                        Optional.of(loaded.currency),
                        loaded.tally,
                        KeyedMap.copyOf(loaded.items.stream().collect(Collectors.toMap(Task::id, Line::of))));
            case QuantityChanged changed -> withMore(changed.item, changed.by);
            case Closed closed -> CLOSED;
        };
    }

    private Cart withMore(UUID item, int by) {
        Line old = lines.get(item);
        if (old == null) {
            return this;
        }
        var line = new Line(old.title, old.quantity + by, old.unitPrice, old.bought, old.editable);
        return new Cart(currency, tally.minus(old.share()).plus(line.share()), lines.with(item, line));
    }
}
