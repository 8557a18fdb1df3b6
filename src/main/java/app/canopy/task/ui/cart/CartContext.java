package app.canopy.task.ui.cart;

import static java.util.Objects.requireNonNull;

import app.canopy.account.ui.Actions;
import app.canopy.context.Context;
import app.canopy.context.Dispatcher;
import app.canopy.context.KeyedContext;
import app.canopy.context.Provider;
import app.canopy.context.Store;
import app.canopy.list.ListState;
import app.canopy.list.ui.ListScope;
import app.canopy.task.Edit;
import app.canopy.task.Task;
import app.canopy.task.ui.state.TaskServices;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.concurrent.atomic.AtomicReference;

/** The cart's store. It is provided above the header, whose badge reads it, and fed by the open list. */
public final class CartContext {
    static final Store<Cart, Cart.Action> STORE = Store.of("cart", Cart.CLOSED, Cart::after);
    static final KeyedContext<UUID, Cart.Line> LINES = STORE.state().keyed(Cart::lines);

    private CartContext() {}

    public static Provider provider() {
        return STORE.provider();
    }

    /** Keeps the cart in step with the list in scope of {@code view}, for as long as that is on the page. */
    public static <S> void feed(Component view, Context<S> rows, SerializableFunction<S, List<Task>> items) {
        var cart = new AtomicReference<Dispatcher<Cart, Cart.Action>>();
        STORE.dispatcher().watch(view, cart::set);
        SerializableRunnable load = () -> {
            Optional<ListState> list = ListScope.CURRENT.read(view);
            STORE.dispatch(
                    view,
                    list.flatMap(state -> state.list().currency())
                            .<Cart.Action>map(currency ->
                                    new Cart.Loaded(currency, ListScope.tally(list), items.apply(rows.read(view))))
                            .orElseGet(Cart.Closed::new));
        };
        ListScope.CURRENT.watch(view, list -> load.run());
        rows.select(view, items, shown -> load.run());
        view.addDetachListener(detach -> requireNonNull(cart.get()).dispatch(new Cart.Closed()));
    }

    /** Sends the difference, so that two people who press plus together add two. */
    static void changeQuantity(Component from, UUID item, int by) {
        Actions act = Actions.from(from);
        if (act.attempt(() -> TaskServices.of(from).tasks().edit(act.actor(), item, new Edit.AddQuantity(by)))) {
            STORE.dispatch(from, new Cart.QuantityChanged(item, by));
        }
    }
}
