package app.canopy.context;

import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.ArrayList;
import java.util.List;

/** A consumer that remembers each call it gets. */
final class Probe extends Div {

    final List<String> seen = new ArrayList<>();
    private SerializableConsumer<String> reaction = value -> {};

    void receive(String value) {
        seen.add(value);
        reaction.accept(value);
    }

    Probe reacting(SerializableConsumer<String> toEachValue) {
        reaction = toEachValue;
        return this;
    }

    Probe on(String trigger, Runnable action) {
        return reacting(value -> {
            if (value.equals(trigger)) {
                action.run();
            }
        });
    }
}
