package app.canopy.task.ui.row;

import app.canopy.account.ui.Auth;
import app.canopy.platform.Message;
import app.canopy.platform.TypedText;
import app.canopy.task.Edit;
import app.canopy.task.Task;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.Failures;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Key;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableRunnable;
import com.vaadin.flow.function.SerializableSupplier;
import java.util.List;
import java.util.Optional;

/** Edits a title in its row. Enter or leaving saves, Escape discards, and an empty title deletes the task. */
public final class TitleEditor extends TextField {
    private final SerializableSupplier<Task> task;
    private final SerializableRunnable onClose;
    private final Translated problem = new Translated(this, this::setErrorMessage);
    private String seen;

    /** Going against what someone else did takes a deliberate Enter. */
    private boolean contested;

    TitleEditor(SerializableSupplier<Task> task, SerializableRunnable onClose) {
        this.task = task;
        this.onClose = onClose;
        seen = task.get().title();
        addClassName("task-editor");
        Translations.name(this, "task.editTitle");
        setValue(seen);
        setValueChangeMode(ValueChangeMode.EAGER);
        setAutocomplete(Autocomplete.OFF);
        setManualValidation(true);
        addKeyDownListener(Key.ENTER, enter -> {
            if (!enter.isComposing()) {
                save();
            }
        });
        addKeyDownListener(Key.ESCAPE, escape -> close());
        addBlurListener(blur -> {
            if (!contested) {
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
        } else if (contested || !getValue().equals(seen)) {
            try {
                rename();
            } catch (RuntimeException e) {
                refuse(e);
                return;
            }
        }
        close();
    }

    private void rename() {
        if (contested && stored().isEmpty()) {
            TaskServices.of(this).trash().restore(Auth.actor(this), task.get().id());
        }
        TaskServices.of(this).tasks().edit(Auth.actor(this), task.get().id(), new Edit.Rename(seen, getValue()));
    }

    private void refuse(RuntimeException failure) {
        Message reason = Failures.explain(failure);
        contested = true;
        switch (reason.key()) {
            case "title.conflict" -> {
                seen = stored().orElse(seen);
                problem.show("title.conflict.enter", reason);
            }
            case "task.gone" -> problem.show("title.gone.enter");
            default -> {
                contested = false;
                problem.show("notSaved", reason);
            }
        }
        setInvalid(true);
    }

    private Optional<String> stored() {
        return TaskServices.of(this)
                .finder()
                .details(Auth.actor(this), task.get().id())
                .map(details -> details.task().title());
    }

    private void close() {
        if (isAttached()) {
            removeFromParent();
            onClose.run();
        }
    }
}
