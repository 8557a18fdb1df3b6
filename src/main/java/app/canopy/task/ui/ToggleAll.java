package app.canopy.task.ui;

import app.canopy.language.ui.Translations;
import app.canopy.list.Tally;
import app.canopy.list.ui.ListScope;
import com.vaadin.flow.component.checkbox.Checkbox;

/** Ticks or unticks every task of the list in scope, and follows the single ticks. */
final class ToggleAll extends Checkbox {
    ToggleAll() {
        addClassName("toggle-all");
        Translations.label(this, "toggleAll");
        ListScope.CURRENT.select(
                this,
                state -> ListScope.canEdit(state) && !ListScope.tally(state).isEmpty(),
                this::setVisible);
        ListScope.CURRENT.watch(this, state -> showStored());
        TaskContext.BOARD.select(this, Board::busy, busy -> showStored());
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
