package app.canopy.task.ui.details;

import static app.canopy.ui.text.Translations.label;
import static java.util.Objects.requireNonNull;

import app.canopy.account.ui.LocalClock;
import app.canopy.platform.Message;
import app.canopy.platform.language.Texts;
import app.canopy.schedule.Due;
import app.canopy.schedule.Repeat;
import app.canopy.schedule.Schedule;
import app.canopy.task.Edit;
import app.canopy.task.Task;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Choices;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.Dialogs;
import app.canopy.ui.widget.Form;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.checkbox.CheckboxGroup;
import com.vaadin.flow.component.select.Select;
import com.vaadin.flow.component.textfield.IntegerField;
import java.time.DayOfWeek;
import java.time.LocalDate;
import java.time.format.TextStyle;
import java.util.EnumSet;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.atomic.AtomicReference;
import java.util.stream.IntStream;

/** Sets how the task in the details panel repeats. */
final class RepeatDialog {
    private static final Set<DayOfWeek> WEEKDAYS = EnumSet.range(DayOfWeek.MONDAY, DayOfWeek.FRIDAY);

    private enum Rhythm {
        NONE,
        DAY,
        WEEKDAYS,
        WEEK,
        MONTH,
        YEAR
    }

    private final Select<Rhythm> rhythm = label(Choices.select("repeating.", Rhythm.values()), "repeating.rhythm");
    private final IntegerField interval = new IntegerField();
    private final CheckboxGroup<DayOfWeek> days = label(new CheckboxGroup<>(), "repeating.days");
    private final Checkbox fromCompletion = label(new Checkbox(), "repeating.fromCompletion");

    private RepeatDialog(Optional<Repeat> current, Texts texts) {
        rhythm.addValueChangeListener(change -> showFieldsOf(change.getValue(), texts));
        rhythm.setValue(current.map(RepeatDialog::rhythmOf).orElse(Rhythm.WEEK));
        interval.setStepButtonsVisible(true);
        interval.setMin(1);
        interval.setValue(current.map(Repeat::interval).orElse(1));
        days.addClassName("weekdays");
        days.setItems(
                IntStream.range(0, 7).mapToObj(texts.firstDayOfWeek()::plus).toList());
        days.setItemLabelGenerator(day -> day.getDisplayName(TextStyle.SHORT, texts.locale()));
        days.setValue(current.map(Repeat::days).orElse(Set.of()));
        fromCompletion.setValue(current.filter(Repeat::fromCompletion).isPresent());
    }

    static void open(Component opener) {
        Dialogs.open(opener, Message.of("repeating.title"), dialog -> {
            var known = new AtomicReference<>(DetailsPanel.task(opener));
            var fields = new RepeatDialog(DetailsPanel.task(opener).repeat(), Translations.TEXTS.read(opener));
            var form = new Form(() -> {
                // Once told of someone else's change, the user may save over it.
                Task seen = requireNonNull(known.getAndSet(DetailsPanel.task(opener)));
                Optional<Schedule> wanted =
                        fields.applyTo(seen, LocalClock.NOW.read(dialog).toLocalDate());
                if (TaskActions.edit(dialog, seen.id(), new Edit.Reschedule(seen.schedule(), wanted))) {
                    dialog.close();
                }
            });
            form.add(fields.rhythm);
            form.addField("", fields.interval);
            form.add(fields.days, fields.fromCompletion, form.submitButton("save"));
            return form;
        });
    }

    private void showFieldsOf(Rhythm chosen, Texts texts) {
        boolean counted = chosen != Rhythm.NONE && chosen != Rhythm.WEEKDAYS;
        interval.setVisible(counted);
        interval.setLabel(counted ? texts.get("repeating.interval." + Css.nameOf(chosen)) : "");
        days.setVisible(chosen == Rhythm.WEEK);
        fromCompletion.setVisible(chosen != Rhythm.NONE);
    }

    /** The date moves on to the first day that the rule allows; a task with no date starts today. */
    private Optional<Schedule> applyTo(Task task, LocalDate today) {
        if (rhythm.getValue() == Rhythm.NONE) {
            return task.due().map(due -> Schedule.of(due, null));
        }
        Repeat repeat = (rhythm.getValue() == Rhythm.WEEKDAYS
                        ? Repeat.weekdays()
                        : Repeat.every(
                                interval.getOptionalValue().orElse(0),
                                Repeat.Unit.valueOf(rhythm.getValue().name()),
                                days.getValue()))
                .countedFromCompletion(fromCompletion.getValue());
        if (task.repeat().equals(Optional.of(repeat))) {
            return task.schedule();
        }
        Due due = task.due().orElse(Due.on(today));
        return Optional.of(Schedule.of(new Due(repeat.firstOnOrAfter(due.date()), due.time(), due.zone()), repeat));
    }

    private static Rhythm rhythmOf(Repeat repeat) {
        return repeat.interval() == 1 && repeat.days().equals(WEEKDAYS)
                ? Rhythm.WEEKDAYS
                : Rhythm.valueOf(repeat.unit().name());
    }
}
