package app.canopy.context.internal.inspector;

import app.canopy.context.internal.provider.StateSlot;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import java.util.ArrayList;
import java.util.List;

/** Shows the action log, newest first, under a stepper for each store. */
final class ActionsSection extends InspectorSection {

    /** Kept from one redraw to the next, so that a button keeps the focus while the user steps. */
    private final List<StoreStepper> steppers = new ArrayList<>();

    private final Div controls = new Div();

    ActionsSection() {
        super("ci-actions");
        addAboveList(controls);
        scrollList();
    }

    void show(ActionLog log, InspectorTexts texts) {
        reset(texts.get("actions"), texts.get(log.entries().isEmpty() ? "actions.none" : "actions.hint"));
        showSteppers(log, texts);
        for (ActionLog.Entry<?> entry : log.entries().reversed()) {
            ListItem item = addItem(
                    line(
                            text("ci-name", entry.action),
                            text("ci-tag", entry.store.context.name()),
                            text("ci-count", "#" + entry.number)),
                    text("ci-value", "→ " + entry.result));
            item.setClassName("ci-undone", log.isUndone(entry));
        }
    }

    private void showSteppers(ActionLog log, InspectorTexts texts) {
        var unserved = new ArrayList<>(log.stores());
        for (StoreStepper stepper : List.copyOf(steppers)) {
            if (!unserved.remove(stepper.store)) {
                steppers.remove(stepper);
                controls.remove(stepper);
            }
        }
        for (StateSlot<?> store : unserved) {
            steppers.add(new StoreStepper(store, log));
            controls.add(steppers.getLast());
        }
        steppers.forEach(stepper -> stepper.show(texts));
    }
}
