package app.canopy.task.ui.details;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.Auth;
import app.canopy.task.Edit;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.task.ui.entry.Chips;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.Failures;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import java.util.List;
import java.util.regex.Pattern;

/** The tags of the task in the details panel. */
final class TagsField extends Div {
    private final Div chips = styled("chips", new Div());
    private final TextField input = label(new TextField(), "tags");
    private final Translated problem = new Translated(input, input::setErrorMessage);

    TagsField() {
        addClassName("live-text");
        input.setAutocomplete(Autocomplete.OFF);
        input.setManualValidation(true);
        input.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                addTags(change.getValue());
            }
        });
        Translations.TEXTS.watch(this, texts -> {
            input.setPlaceholder(texts.get("tags.hint"));
            show();
        });
        DetailsPanel.select(this, Task::tags, tags -> show());
        DetailsPanel.whileEditable(this, editable -> show());
        add(input, chips);
    }

    private void show() {
        DetailsPanel.DETAILS.read(this).map(TaskDetails::task).ifPresent(task -> {
            input.setVisible(task.list().canEdit());
            chips.removeAll();
            for (String tag : task.tags()) {
                NativeButton remove = Buttons.unnamed("close", () -> TaskActions.removeTag(this, task.id(), tag));
                Buttons.name(remove, Translations.now(this, "tag.remove", tag));
                remove.setVisible(task.list().canEdit());
                chips.add(Chips.chip("tag", tag, remove));
            }
        });
    }

    private void addTags(String typed) {
        List<String> tags = Pattern.compile("[\\s,]+")
                .splitAsStream(typed)
                .filter(word -> !word.isEmpty())
                .toList();
        try {
            TaskServices.of(this)
                    .tasks()
                    .edit(Auth.actor(this), DetailsPanel.task(this).id(), new Edit.AddTags(tags));
            input.clear();
            input.setInvalid(false);
        } catch (RuntimeException e) {
            problem.show("notSaved", Failures.explain(e));
            input.setInvalid(true);
        }
    }
}
