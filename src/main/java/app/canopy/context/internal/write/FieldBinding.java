package app.canopy.context.internal.write;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.SessionAccess;
import app.canopy.context.internal.consumer.Selection;
import app.canopy.context.internal.provider.Slot;
import app.canopy.context.internal.tree.Lookup;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.shared.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/** Keeps a field and a part of a context's value equal, whichever of them changes. */
public final class FieldBinding<T, V extends @Nullable Object> implements Registration {

    private final ContextKey<T> context;
    private final Component component;
    private final HasValue<?, V> field;
    private final SerializableFunction<T, V> part;
    private final SerializableBiFunction<T, V, T> withPart;
    private final List<Registration> ties = new ArrayList<>(2);
    private boolean showing;

    public <F extends Component & HasValue<?, V>> FieldBinding(
            ContextKey<T> context, F field, SerializableFunction<T, V> part, SerializableBiFunction<T, V, T> withPart) {
        this.context = context;
        this.component = field;
        this.field = field;
        this.part = part;
        this.withPart = Objects.requireNonNull(withPart, "withPart");
    }

    public Registration start() {
        ties.add(new Selection<T, V>(context, component, part, this::show).start());
        ties.add(field.addValueChangeListener(change -> entered(change.getValue(), change.isFromClient())));
        return this;
    }

    @Override
    public void remove() {
        ties.forEach(Registration::remove);
        ties.clear();
    }

    private void show(V value) {
        showing = true;
        try {
            field.setValue(value);
        } finally {
            showing = false;
        }
    }

    private void entered(V value, boolean byUser) {
        if (showing || !Tree.isLive(component)) {
            return;
        }
        // A consumer that gives a field new items empties it, which is nobody's choice.
        if (byUser || Scheduler.of(component).caller() == null) {
            write(value);
        }
        // The provider may have kept its value. An outside source tells of the write only when the request ends.
        new SessionAccess(component).later(this::showPresentValue);
    }

    private void write(V value) {
        try {
            Writes.update(context, component, whole -> withPart.apply(whole, value));
        } catch (RuntimeException refused) {
            showPresentValue();
            throw refused;
        }
    }

    private void showPresentValue() {
        Slot<T> slot = Lookup.slot(context, component);
        if (!ties.isEmpty() && Tree.isLive(component) && slot.error() == null) {
            show(part.apply(slot.get(component)));
        }
    }
}
