package app.canopy.load;

import app.canopy.testing.wire.WireNode;
import app.canopy.testing.wire.WireTab;
import java.util.List;
import java.util.Map;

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

    static WireNode counter(WireTab tab) {
        return tab.all(node -> node.hasClass("counter")).getFirst();
    }

    static List<WireNode> rows(WireTab tab) {
        return tab.all(node -> node.hasClass("task"));
    }

    static String idOfRow(WireTab tab, int index) {
        return rows(tab).get(index).attribute("data-id");
    }

    static List<WireNode> dialogs(WireTab tab) {
        return tab.all(node -> node.tag().equals("vaadin-dialog"));
    }

    /** Shows a list from its top again. */
    static void reopen(WireTab tab, String path) {
        tab.navigate("settings");
        tab.navigate(path);
    }

    static WireTab.Trip add(WireTab tab, String title) {
        WireNode entry = tab.all(node -> node.listensTo("entered")).getFirst();
        return tab.send(List.of(confirmation(tab), WireTab.event(entry, "entered", Map.of("event.detail", title))));
    }

    /** Ticks or unticks a task and asks for confirmation, as the page does. It fails unless the reply leaves it so. */
    static WireTab.Trip tick(WireTab tab, WireNode task) {
        boolean wanted = !tab.read(body -> task.isChecked());
        WireTab.Trip trip = tab.toggle(task, List.of(confirmation(tab)));
        require(tab.read(body -> task.isChecked()) == wanted, "A tick was turned back");
        return trip;
    }

    /** The question that the page sends along with a tick or a new task. */
    private static Map<String, ?> confirmation(WireTab tab) {
        WireNode root = tab.all(node -> node.listensTo("confirm-edits")).getFirst();
        return WireTab.event(
                root, "confirm-edits", Map.of("event.detail", Integer.parseInt(root.attribute("data-confirmed")) + 1));
    }

    static void require(boolean fact, String otherwise) {
        if (!fact) {
            throw new IllegalStateException(otherwise);
        }
    }
}
