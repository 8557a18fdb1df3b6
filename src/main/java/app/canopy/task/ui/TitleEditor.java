package app.canopy.task.ui;

import app.canopy.account.ui.Auth;
import app.canopy.language.ui.Translated;
import app.canopy.language.ui.Translations;
import app.canopy.platform.Refusal;
import app.canopy.platform.TypedText;
import app.canopy.shell.Failures;
import app.canopy.shell.Services;
import app.canopy.task.Edit;
import app.canopy.task.Task;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.List;

/** Edits a title in its row. Enter or leaving saves, Escape discards, and an empty title deletes the task. */
final class TitleEditor extends TextField {
    private final SerializableSupplier<Task> task;
    private final SerializableRunnable onClose;
    private final Translated problem = new Translated(this, this::setErrorMessage);
    private String seen;
    private boolean conflict;

    TitleEditor(SerializableSupplier<Task> task, SerializableRunnable onClose) {
        this.task = task;
        this.onClose = onClose;
        seen = task.get().title();
        addClassName("task-editor");
        Translations.name(this, "task.editTitle");
        setValue(seen);
        setValueChangeMode(ValueChangeMode.EAGER);
        setManualValidation(true);
        addKeyDownListener(Key.ENTER, enter -> save());
        addKeyDownListener(Key.ESCAPE, escape -> close());
        // Replacing someone else's title takes a deliberate Enter.
        addBlurListener(blur -> {
            if (!conflict) {
                save();
            }
        });
        focus();
    }

    private void save() {
        if (!isAttached()) {
            return;
        }
        if (TypedText.line(getValue()).isEmpty()) {
            TaskActions.delete(this, List.of(task.get()));
        } else if (conflict || !getValue().equals(seen)) {
            try {
                Services.of(this).tasks().edit(Auth.actor(this), task.get().id(), new Edit.Rename(seen, getValue()));
            } catch (RuntimeException e) {
                conflict = e instanceof Refusal refusal && refusal.kind() == Refusal.Kind.CONFLICT;
                seen = conflict ? task.get().title() : seen;
                problem.show(conflict ? "title.conflict.enter" : "notSaved", Failures.explain(e));
                setInvalid(true);
                return;
            }
        }
        close();
    }

    private void close() {
        removeFromParent();
        onClose.run();
    }
}
