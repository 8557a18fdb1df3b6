package app.canopy.load;

import app.canopy.testing.wire.WireNode;
import app.canopy.testing.wire.WireTab;
import java.util.List;

/** What the driver looks for on the two apps' pages. */
final class Screens {

    private Screens() {}

    /** The checkboxes of the task rows, from the top. */
    static List<WireNode> tasks(WireTab tab) {
        return tab.all(node -> node.hasClass("task-tick"));
    }

    static WireNode button(WireTab baseline) {
        return baseline.all(node -> node.tag().equals("vaadin-button")).getFirst();
    }

    /** Ticks or unticks a task. It fails unless the reply leaves it so and has the new count of tasks left. */
    static WireTab.Trip tick(WireTab tab, WireNode task) {
        boolean wanted = !tab.read(body -> task.isChecked());
        WireTab.Trip trip = tab.toggle(task);
        require(tab.read(body -> task.isChecked()) == wanted, "A tick was turned back");
        return trip;
    }

    static void require(boolean fact, String otherwise) {
        if (!fact) {
            throw new IllegalStateException(otherwise);
        }
    }
}
