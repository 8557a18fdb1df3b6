package app.canopy.context.support;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.ArrayList;
import java.util.List;

/** A consumer that remembers each call it gets. */
public final class Probe extends Div {

    public final List<String> seen = new ArrayList<>();
    private SerializableConsumer<String> reaction = value -> {};

    public void receive(String value) {
        seen.add(value);
        reaction.accept(value);
    }

    public Probe reacting(SerializableConsumer<String> toEachValue) {
        reaction = toEachValue;
        return this;
    }

    public Probe on(String trigger, Runnable action) {
        return reacting(value -> {
            if (value.equals(trigger)) {
                action.run();
            }
        });
    }
}
