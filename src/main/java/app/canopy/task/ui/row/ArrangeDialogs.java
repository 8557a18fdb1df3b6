package app.canopy.task.ui.row;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.LocalClock;
import app.canopy.list.TaskList;
import app.canopy.list.ui.ListScope;
import app.canopy.list.ui.MyLists;
import app.canopy.platform.Message;
import app.canopy.task.Task;
import app.canopy.task.ui.state.ShownTasks;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.DatePickers;
import app.canopy.ui.widget.Dialogs;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.dialog.Dialog;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.function.SerializableSupplier;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.temporal.TemporalAdjusters;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;

/** Asks which list or day tasks should go to. */
public final class ArrangeDialogs {
    private ArrangeDialogs() {}

    public static void move(Component opener, List<Task> tasks) {
        Dialogs.open(opener, Message.of("move.title", TaskActions.named(tasks)), dialog -> {
            var choices = styled("choices stacked", new Div());
            List<TaskList> targets = MyLists.CONTEXT.read(opener).lists().stream()
                    .filter(list -> list.canEdit()
                            && !tasks.stream().allMatch(task -> task.list().id().equals(list.id())))
                    .toList();
            for (TaskList list : targets) {
                Button choice =
                        text(choice(dialog, () -> TaskActions.move(dialog, tasks, list)), "asTyped", list.title());
                choice.setIcon(
                        styled("list-icon", Css.icon(list.isInbox() ? "inbox" : list.isShopping() ? "cart" : "list")));
                ListScope.paint(choice.getIcon(), list);
                choices.add(choice);
            }
            return targets.isEmpty() ? text(new Paragraph(), "move.nowhere") : focusFirst(choices);
        });
    }

    public static void redate(Component opener, List<Task> tasks) {
        LocalDate today = LocalClock.NOW.read(opener).toLocalDate();
        Dialogs.open(opener, Message.of("redate.title", TaskActions.named(tasks)), dialog -> {
            BiFunction<String, Optional<LocalDate>, Button> day =
                    (key, date) -> text(choice(dialog, () -> TaskActions.redate(dialog, tasks, date)), key);
            DatePicker other = DatePickers.create("redate.other");
            other.addValueChangeListener(change -> {
                if (change.getValue() != null
                        && !other.isInvalid()
                        && TaskActions.redate(dialog, tasks, Optional.of(change.getValue()))) {
                    finish(dialog);
                }
            });
            return focusFirst(styled(
                    "choices stacked",
                    new Div(
                            day.apply("day.today", Optional.of(today)),
                            day.apply("day.tomorrow", Optional.of(today.plusDays(1))),
                            day.apply(
                                    "day.nextWeek", Optional.of(today.with(TemporalAdjusters.next(DayOfWeek.MONDAY)))),
                            day.apply("day.none", Optional.empty()),
                            other)));
        });
    }

    private static Button choice(Dialog dialog, SerializableSupplier<Boolean> action) {
        return new Button("", click -> {
            if (action.get()) {
                finish(dialog);
            }
        });
    }

    private static void finish(Dialog dialog) {
        TaskContext.STORE.dispatch(dialog, new ShownTasks.Selecting(false));
        dialog.close();
    }

    private static Component focusFirst(Div choices) {
        ((Button) choices.getComponentAt(0)).focus();
        return choices;
    }
}
