package app.canopy.task.ui.list;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.task.Task;
import app.canopy.task.ui.row.ArrangeDialogs;
import app.canopy.task.ui.state.ShownTasks;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import java.util.List;
import java.util.function.Predicate;

/** What can be done with the selected tasks. It is shown while selecting, and filled the first time. */
public final class SelectionBar extends Div {
    public SelectionBar() {
        addClassName("selection-bar");
        TaskContext.SHOWN.select(this, ShownTasks::selecting, selecting -> {
            setVisible(selecting);
            if (selecting && getComponentCount() == 0) {
                fill();
            }
        });
    }

    private void fill() {
        var count = styled("spacer", new Span());
        count.getElement().setAttribute("role", "status");
        var counted = Translated.in(count);
        List<Button> actions = List.of(
                Buttons.quiet("selection.complete", () -> finish(tasks -> TaskActions.setDone(this, tasks, true))),
                Buttons.quiet(
                        "selection.date",
                        () -> ArrangeDialogs.redate(this, TaskContext.now(this).selected())),
                Buttons.quiet(
                        "selection.move",
                        () -> ArrangeDialogs.move(this, TaskContext.now(this).selected())),
                Buttons.quiet("delete", () -> finish(tasks -> TaskActions.delete(this, tasks))));
        var buttons = styled("choices", new Div());
        actions.forEach(buttons::add);
        add(
                styled("selection-close", Buttons.icon("close", "selection.stop", () -> finish(tasks -> true))),
                count,
                buttons);

        TaskContext.SHOWN.select(this, shown -> shown.selected().size(), size -> {
            counted.show("selection.count", size);
            actions.forEach(action -> action.setEnabled(size > 0));
        });
    }

    /** The button that starts selecting. */
    public static Component starter(Component screen) {
        NativeButton button = Buttons.icon(
                "select",
                "selection.start",
                () -> TaskContext.STORE.dispatch(
                        screen,
                        new ShownTasks.Selecting(!TaskContext.now(screen).selecting())));
        TaskContext.SHOWN.select(
                button,
                ShownTasks::selecting,
                on -> button.getElement().setAttribute("aria-pressed", String.valueOf(on)));
        TaskContext.SHOWN.select(
                button,
                shown -> shown.tasks().stream().anyMatch(task -> task.list().canEdit()),
                button::setVisible);
        return button;
    }

    /** An action that fails leaves the selection for another try. */
    private void finish(Predicate<List<Task>> action) {
        if (action.test(TaskContext.now(this).selected())) {
            TaskContext.STORE.dispatch(this, new ShownTasks.Selecting(false));
        }
    }
}
