package app.canopy.bench;

import com.github.mvysny.kaributesting.v10.MockVaadin;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import java.util.function.ObjIntConsumer;

/** The page that a benchmark works on: a real UI in a locked session, with labels in groups of a hundred. */
final class Page {

    private static final int GROUP = 100;

    private Page() {}

    static UI open() {
        MockVaadin.setup();
        return UI.getCurrent();
    }

    static Div labels(int count, ObjIntConsumer<Span> subscribe) {
        var labels = new Div();
        for (int first = 0; first < count; first += GROUP) {
            var group = new Div();
            for (int index = first; index < Math.min(count, first + GROUP); index++) {
                var label = new Span("empty");
                subscribe.accept(label, index);
                group.add(label);
            }
            labels.add(group);
        }
        return labels;
    }

    /** Puts every contender in the same state: its first response sent, and its page compacted in the old generation. */
    static void settle() {
        MockVaadin.clientRoundtrip(false);
        UI.getCurrent().getInternals().getStateTree().collectChanges(change -> {});
        System.gc();
    }

    /** Fails the run unless the work really reached the labels. */
    static void check(Div labels, String text, long expected) {
        long showing = labels.getChildren()
                .flatMap(Component::getChildren)
                .filter(label -> label.getElement().getText().equals(text))
                .count();
        if (showing != expected) {
            throw new IllegalStateException(showing + " labels show \"" + text + "\", not " + expected);
        }
    }
}
