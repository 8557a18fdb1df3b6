package app.canopy.task.ui.details;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.Auth;
import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.task.Edit;
import app.canopy.task.TaskDetails;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.Failures;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.textfield.TextArea;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableBiFunction;
import com.vaadin.flow.function.SerializableFunction;
import java.util.UUID;

/**
 * A text of the task in the details panel, saved as it is typed. Someone else's change never replaces what the user is
 * typing; if both changed it, the user sees the other text and chooses.
 */
final class LiveText extends Div {
    final TextArea field = new TextArea();

    private final UnsavedTexts.Place place;
    private final SerializableFunction<TaskDetails, String> read;
    private final SerializableBiFunction<String, String, Edit> edit;
    private final Translated problem = new Translated(field, field::setErrorMessage);
    private final Paragraph theirs = styled("conflict-text", new Paragraph());
    private final Div conflict;
    private String stored = "";
    private String seen = "";
    private boolean focused;

    LiveText(
            UUID task,
            String nameKey,
            SerializableFunction<TaskDetails, String> read,
            SerializableBiFunction<String, String, Edit> edit) {
        this.place = new UnsavedTexts.Place(task, nameKey);
        this.read = read;
        this.edit = edit;
        addClassName("live-text");
        conflict = styled(
                "notice",
                new Div(
                        theirs,
                        styled(
                                "choices",
                                new Div(
                                        Buttons.plain("conflict.keepMine", this::keepMine),
                                        Buttons.plain("conflict.useTheirs", this::useTheirs)))));
        conflict.setVisible(false);
        add(Translations.name(field, nameKey), conflict);
        field.setMinRows(1);
        field.setManualValidation(true);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.setValueChangeTimeout(600);
        field.addFocusListener(focus -> focused = true);
        field.addBlurListener(blur -> {
            focused = false;
            catchUp();
        });
        field.addValueChangeListener(change -> {
            if (change.isFromClient()) {
                save();
            }
        });
        DetailsPanel.whileEditable(field, editable -> field.setReadOnly(!editable));
        DetailsPanel.DETAILS.select(this, details -> details.map(read), text -> text.ifPresent(this::arrived));
        addAttachListener(attach -> resumeUnsaved());
    }

    private void arrived(String text) {
        stored = text;
        theirs.setText(text);
        catchUp();
    }

    private void catchUp() {
        if (!focused && !field.isInvalid()) {
            seen = stored;
            field.setValue(stored);
        }
    }

    private void save() {
        try {
            stored = read.apply(TaskServices.of(this)
                    .tasks()
                    .edit(Auth.actor(this), place.task(), edit.apply(seen, field.getValue()))
                    .details());
            seen = stored;
            settle();
        } catch (RuntimeException e) {
            refuse(Failures.explain(e), e instanceof Refusal refusal && refusal.kind() == Refusal.Kind.CONFLICT);
        }
    }

    private void resumeUnsaved() {
        UnsavedTexts.Unsaved unsaved = UnsavedTexts.CONTEXT.read(this).byPlace.get(place);
        if (unsaved != null) {
            seen = unsaved.seen();
            field.setValue(unsaved.text());
            refuse(Message.of("conflict.resumed"), true);
        }
    }

    private void refuse(Message reason, boolean offerChoice) {
        problem.show("notSaved", reason);
        field.setInvalid(true);
        conflict.setVisible(offerChoice);
        UnsavedTexts.CONTEXT.read(this).byPlace.put(place, new UnsavedTexts.Unsaved(seen, field.getValue()));
    }

    private void settle() {
        field.setInvalid(false);
        conflict.setVisible(false);
        UnsavedTexts.CONTEXT.read(this).byPlace.remove(place);
    }

    private void keepMine() {
        seen = stored;
        save();
    }

    private void useTheirs() {
        settle();
        catchUp();
    }
}
