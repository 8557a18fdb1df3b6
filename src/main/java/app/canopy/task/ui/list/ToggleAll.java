package app.canopy.task.ui.list;

import app.canopy.list.Tally;
import app.canopy.list.ui.ListScope;
import app.canopy.task.ui.state.ShownTasks;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.checkbox.Checkbox;

/** Ticks or unticks every task of the list in scope, and follows the single ticks. */
public final class ToggleAll extends Checkbox {
    public ToggleAll() {
        addClassName("toggle-all");
        Translations.label(this, "toggleAll");
        ListScope.CURRENT.select(
                this,
                state -> ListScope.canEdit(state) && !ListScope.tally(state).isEmpty(),
                this::setVisible);
        ListScope.CURRENT.watch(this, state -> showStored());
        TaskContext.SHOWN.select(this, ShownTasks::busy, busy -> showStored());
        addValueChangeListener(change -> {
            if (change.isFromClient() && !TaskContext.now(this).busy()) {
                TaskActions.setAllDone(this, change.getValue());
            }
        });
    }

    private void showStored() {
        if (!TaskContext.now(this).busy()) {
            Tally tally = ListScope.tally(ListScope.CURRENT.read(this));
            setValue(tally.open() == 0 && tally.done() > 0);
        }
    }
}
