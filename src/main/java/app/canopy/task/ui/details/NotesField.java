package app.canopy.task.ui.details;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.task.Edit;
import app.canopy.task.Notes;
import app.canopy.task.TaskDetails;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import java.util.UUID;

/** The notes: formatted for reading, and as Markdown while they are being written. */
final class NotesField extends Div {
    private final LiveText editor;
    private final Div formatted = styled("notes", new Div());
    private final Button toggle = new Button("", click -> switchMode());
    private final Translated toggleText = Translated.in(toggle);
    private boolean writing;

    NotesField(UUID task) {
        editor = new LiveText(task, "notes", TaskDetails::notes, Edit.SetNotes::new);
        editor.field.setMinRows(3);
        editor.field.addFocusListener(focus -> {
            writing = true;
            show();
        });
        Translations.TEXTS.watch(this, texts -> editor.field.setPlaceholder(texts.get("notes.hint")));
        toggle.addThemeVariants(ButtonVariant.TERTIARY);
        add(styled("details-heading", new Div(text(new H3(), "notes"), toggle)), formatted, editor);
        DetailsPanel.DETAILS.select(
                this, details -> details.map(TaskDetails::notes).orElse(""), notes -> {
                    formatted.getElement().setProperty("innerHTML", Notes.toHtml(notes));
                    show();
                });
        DetailsPanel.whileEditable(this, editable -> show());
    }

    private void switchMode() {
        writing = !writing;
        show();
        if (writing) {
            editor.field.focus();
        }
    }

    private void show() {
        DetailsPanel.DETAILS.read(this).ifPresent(details -> {
            boolean editable = details.task().list().canEdit();
            boolean editing = editor.field.isInvalid()
                    || (editable && (writing || details.notes().isEmpty()));
            setVisible(editable || editing || !details.notes().isEmpty());
            editor.setVisible(editing);
            formatted.setVisible(!editing);
            toggle.setVisible(editable && !details.notes().isEmpty());
            toggleText.show(editing ? "notes.preview" : "notes.edit");
        });
    }
}
