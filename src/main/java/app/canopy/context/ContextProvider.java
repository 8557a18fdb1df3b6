package app.canopy.context;

import app.canopy.context.internal.NoBox;
import app.canopy.context.internal.provider.ValueSlot;
import app.canopy.context.internal.tree.Scope;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.router.RouterLayout;
import java.util.List;

/**
 * Gives a value to every component below it. It adds no box to the page: its children are laid out as if they were its
 * parent's.
 *
 * <pre>{@code
 * var theme = new ContextProvider<>(THEME, Theme.LIGHT, new Header(), new Content());
 * theme.setValue(Theme.DARK);
 * }</pre>
 *
 * <p>A subclass with a no-argument constructor can be a route's parent layout, and then keeps its value while the user
 * moves between its child routes.
 *
 * @param <T> the value's type
 */
@Tag(NoBox.TAG)
public class ContextProvider<T> extends Component implements HasComponents, RouterLayout {

    private final ValueSlot<T> slot;

    /** Creates a provider of {@code value}, which must not be null, around {@code children}. */
    public ContextProvider(Context<T> context, T value, Component... children) {
        slot = new ValueSlot<>(context.key(), this, value);
        Scope.on(this).add(List.of(slot));
        NoBox.wrap(this, children);
    }

    /** Returns the latest value written, also inside a batch. */
    public T getValue() {
        return slot.get(this);
    }

    /**
     * Changes the value. Unless it equals the current one, each consumer has run once by the time this returns; inside
     * a batch or a consumer they run when that ends.
     *
     * @throws NullPointerException if {@code value} is null
     * @throws IllegalStateException if this thread does not hold the session's lock (from another thread, write
     *     {@code ui.access(() -> provider.setValue(value))}), or if consumers keep changing the value without end
     */
    public void setValue(T value) {
        slot.set(value);
    }
}
