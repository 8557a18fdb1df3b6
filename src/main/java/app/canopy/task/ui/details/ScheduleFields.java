package app.canopy.task.ui.details;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.LocalClock;
import app.canopy.platform.Message;
import app.canopy.platform.language.Texts;
import app.canopy.schedule.Due;
import app.canopy.schedule.Schedule;
import app.canopy.task.Edit;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.DatePickers;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.datepicker.DatePicker;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.timepicker.TimePicker;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Optional;

/** The date, time and repeat of the task in the details panel, in the viewer's zone. */
final class ScheduleFields extends Div {
    private final DatePicker date = DatePickers.create("due.date");
    private final TimePicker time = label(new TimePicker(), "due.time");
    private final Button repeat =
            styled("details-wide details-repeat", new Button(Css.icon("repeat"), click -> RepeatDialog.open(this)));

    ScheduleFields() {
        addClassName("details-grid");
        time.setStep(Duration.ofMinutes(30));
        time.setClearButtonVisible(true);
        Translations.TEXTS.watch(this, texts -> {
            time.setLocale(texts.locale());
            time.setI18n(new TimePicker.TimePickerI18n().setBadInputErrorMessage(texts.get("time.bad")));
            show();
        });
        LocalClock.ZONE.watch(this, zone -> show());
        DetailsPanel.select(this, Task::schedule, schedule -> show());
        DetailsPanel.whileEditable(this, editable -> {
            date.setReadOnly(!editable);
            time.setReadOnly(!editable);
            repeat.setEnabled(editable);
        });
        date.addValueChangeListener(change -> {
            if (change.isFromClient()
                    && !date.isInvalid()
                    && !TaskActions.redate(this, List.of(DetailsPanel.task(this)), date.getOptionalValue())) {
                show();
            }
        });
        time.addValueChangeListener(change -> {
            if (change.isFromClient() && !time.isInvalid()) {
                saveTime();
            }
        });
        add(date, time, repeat);
    }

    private void show() {
        DetailsPanel.DETAILS.read(this).map(TaskDetails::task).ifPresent(task -> {
            Texts texts = Translations.TEXTS.read(this);
            Optional<Due> due = task.due().map(stored -> stored.seenFrom(LocalClock.ZONE.read(this)));
            date.setValue(due.map(Due::date).orElse(null));
            time.setValue(due.map(Due::time).orElse(null));
            repeat.setText(texts.get(task.repeat()
                    .<Message>map(rule -> rule.describe(texts.language()))
                    .orElse(Message.of("repeating.none"))));
        });
    }

    /** A time without a date means today. */
    private void saveTime() {
        Task task = DetailsPanel.task(this);
        ZonedDateTime now = LocalClock.NOW.read(this);
        LocalDate day =
                task.due().map(due -> due.seenFrom(now.getZone()).date()).orElse(now.toLocalDate());
        Due due = time.getOptionalValue()
                .map(at -> Due.at(day, at, now.getZone()))
                .orElse(Due.on(day));
        Schedule wanted = task.schedule()
                .filter(old -> old.due().date().equals(day))
                .map(old -> new Schedule(due, old.repeat(), old.anchor()))
                .orElse(Schedule.of(due, task.repeat().orElse(null)));
        if (!TaskActions.edit(this, task.id(), new Edit.Reschedule(task.schedule(), Optional.of(wanted)))) {
            show();
        }
    }
}
