package app.canopy.load;

import app.canopy.testing.wire.WireNode;
import app.canopy.testing.wire.WireTab;
import java.util.List;
import java.util.Locale;
import java.util.Map;

/**
 * What a user does to a list, with the events that the page sends. Each gives the trip of the one request that saves,
 * and fails unless the reply to that request shows the change.
 */
enum Edit {
    TICKING {
        @Override
        WireTab.Trip make(WireTab tab, int round) {
            return Screens.tick(tab, Screens.tasks(tab).get(1));
        }
    },
    RENAMING {
        @Override
        WireTab.Trip make(WireTab tab, int round) {
            String title = "Renamed task " + round;
            command(tab, Map.of("command", "edit", "id", Screens.idOfRow(tab, 1)));
            WireNode editor = tab.find("vaadin-text-field", "Edit title").orElseThrow();
            tab.type(editor, title);
            WireTab.Trip trip = tab.fire(editor, "keydown", Map.of("event.key", "Enter", "event.code", "Enter"));
            Screens.require(Screens.tasks(tab).get(1).name().equals(title), "A new title is not shown");
            return trip;
        }
    },
    REDATING {
        @Override
        WireTab.Trip make(WireTab tab, int round) {
            WireNode row = Screens.rows(tab).get(1);
            String before = tab.read(body -> row.text());
            String day =
                    before.contains("Tomorrow") || (round % 2 == 0 && !before.contains("Today")) ? "Today" : "Tomorrow";
            command(tab, Map.of("command", "date", "id", Screens.idOfRow(tab, 1)));
            WireNode dialog = Screens.dialogs(tab).getFirst();
            WireTab.Trip trip = tab.click(tab.read(body -> dialog.shown()
                    .filter(node ->
                            node.tag().equals("vaadin-button") && node.text().equals(day))
                    .findFirst()
                    .orElseThrow()));
            Screens.require(tab.read(body -> row.text()).contains(day), "A new date is not shown");
            if (Screens.dialogs(tab).contains(dialog)) {
                tab.fire(dialog, "closed", Map.of());
            }
            Screens.require(Screens.dialogs(tab).isEmpty(), "A dialog stayed on the page");
            return trip;
        }
    },
    REORDERING {
        @Override
        WireTab.Trip make(WireTab tab, int round) {
            String moved = Screens.idOfRow(tab, 0);
            WireTab.Trip trip = command(tab, Map.of("command", "after", "id", moved, "other", Screens.idOfRow(tab, 2)));
            Screens.require(Screens.idOfRow(tab, 2).equals(moved), "A new order is not shown");
            return trip;
        }
    },
    DELETING {
        @Override
        WireTab.Trip make(WireTab tab, int round) {
            String gone = Screens.idOfRow(tab, 0);
            WireTab.Trip trip = command(tab, Map.of("command", "delete", "id", gone));
            Screens.require(!Screens.idOfRow(tab, 0).equals(gone), "A deleted task is still shown");
            return trip;
        }
    },
    /** It takes the writer's page to the end of the list. */
    ADDING {
        @Override
        WireTab.Trip make(WireTab tab, int round) {
            String title = "New task " + round;
            WireTab.Trip trip = Screens.add(tab, title);
            Screens.require(tab.find("input", title).isPresent(), "A new task is not shown");
            return trip;
        }
    };

    /** How often each edit is made before the page returns to the top. The list then has as many tasks as before. */
    static final int BLOCK = 10;

    interface Step {
        void take(Edit edit, int round);
    }

    /** A title is made from the round, which must not recur. */
    abstract WireTab.Trip make(WireTab tab, int round);

    String label() {
        return name().charAt(0) + name().substring(1).toLowerCase(Locale.ROOT);
    }

    /** Goes through one block: the edits that need the top of the list, and then as many additions as deletions. */
    static void block(int number, List<Edit> atTheTop, Step step) {
        for (int round = number * BLOCK; round < (number + 1) * BLOCK; round++) {
            for (Edit edit : atTheTop) {
                step.take(edit, round);
            }
        }
        for (int round = number * BLOCK; round < (number + 1) * BLOCK; round++) {
            step.take(ADDING, round);
        }
    }

    private static WireTab.Trip command(WireTab tab, Map<String, String> detail) {
        return tab.fire(
                tab.all(node -> node.listensTo("task-command")).getFirst(),
                "task-command",
                Map.of("event.detail", detail));
    }
}
