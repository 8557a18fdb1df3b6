package app.canopy.task.ui.entry;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.Actions;
import app.canopy.account.ui.Auth;
import app.canopy.list.ui.ListScope;
import app.canopy.platform.Message;
import app.canopy.platform.TypedText;
import app.canopy.task.Draft;
import app.canopy.task.Task;
import app.canopy.task.ui.state.ShownTasks;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.ui.Failures;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.toast.Toasts;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.Dialogs;
import app.canopy.ui.widget.Focus;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.component.textfield.Autocomplete;
import com.vaadin.flow.component.textfield.TextField;
import com.vaadin.flow.data.value.ValueChangeMode;
import com.vaadin.flow.function.SerializableConsumer;
import java.io.Serializable;
import java.util.List;
import java.util.regex.Pattern;

/**
 * Where tasks are typed. {@code entry.js} empties the box on Enter and sends its text, so typing can go on without
 * waiting for the server; text that is refused is handed back.
 */
public final class EntryBox extends Div {
    private static final Pattern BULLET = Pattern.compile("^\\s*(?:(?:[-*•]|\\d+[.)])\\s+)?(?:\\[ ?]\\s+)?");

    /** Where an entry box's tasks go. */
    public interface Target extends Serializable {
        List<Task> add(Actions act, List<Draft> drafts);
    }

    private final TextField field = styled("entry-field", new TextField());
    private final Translated problem = new Translated(field, field::setErrorMessage);
    private final Chips chips = new Chips(field::focus);
    private final Target target;

    public EntryBox(String nameKey, Target target) {
        this.target = target;
        addClassName("entry");
        Translations.name(field, nameKey);
        var placeholder = new Translated(field, field::setPlaceholder);
        ListScope.CURRENT.select(
                this,
                state -> state.filter(open -> open.list().isShopping()).isPresent(),
                shopping ->
                        placeholder.show(nameKey + (shopping && nameKey.equals("entry.task") ? ".shopping" : ".hint")));
        field.setPrefixComponent(Css.icon("plus"));
        field.setAutocomplete(Autocomplete.OFF);
        field.setManualValidation(true);
        field.setValueChangeMode(ValueChangeMode.LAZY);
        field.setValueChangeTimeout(150);
        field.addValueChangeListener(change -> {
            if (change.getValue().isEmpty()) {
                chips.hide();
            } else {
                chips.show(change.getValue());
            }
        });
        onText("entered", this::enter);
        onText("emptied", nothing -> field.setInvalid(false));
        onText("pasted", this::offerLines);
        addAttachListener(attach ->
                field.getElement().executeJs("Canopy.keepAcrossReloads(this, $0)", Auth.actor(this) + " " + nameKey));
        add(field, chips);
    }

    public void offerFocus() {
        Focus.offer(field);
    }

    private void onText(String event, SerializableConsumer<String> handler) {
        field.getElement()
                .addEventListener(
                        event,
                        sent -> handler.accept(
                                sent.getEventData().path("event.detail").asString("")))
                .addEventData("event.detail");
    }

    private void enter(String typed) {
        if (!TypedText.line(typed).isEmpty() && !add(List.of(typed))) {
            field.getElement().executeJs("Canopy.giveBack(this, $0)", typed);
        }
    }

    private void offerLines(String pasted) {
        List<String> lines = pasted.lines()
                .map(line -> TypedText.line(BULLET.matcher(line).replaceFirst("")))
                .filter(line -> !line.isEmpty())
                .toList();
        Dialogs.open(this, Message.of("paste.title", lines.size()), dialog -> {
            var preview = styled("paste-preview", new UnorderedList());
            lines.stream().limit(5).forEach(line -> preview.add(text(new ListItem(), "asTyped", Message.quoted(line))));
            var refusal = styled("problem", new Paragraph());
            refusal.getElement().setAttribute("role", "alert");
            Button each = Buttons.primary("paste.each", () -> {
                if (add(lines)) {
                    dialog.close();
                } else {
                    refusal.setText(field.getErrorMessage());
                    field.setInvalid(false);
                }
            });
            each.focus();
            Button one = Buttons.plain("paste.one", () -> {
                dialog.close();
                field.getElement().executeJs("Canopy.insert(this, $0)", String.join(" ", lines));
            });
            return styled("form", new Div(preview, refusal, styled("choices", new Div(each, one))));
        });
    }

    private boolean add(List<String> lines) {
        List<Task> added;
        try {
            added = target.add(
                    Actions.from(this),
                    lines.stream().map(line -> Draft.of(chips.read(line))).toList());
        } catch (RuntimeException e) {
            problem.show("notSaved", Failures.explain(e));
            field.setInvalid(true);
            return false;
        }
        field.setInvalid(false);
        chips.reset();
        if (!added.isEmpty()) {
            reveal(added);
        }
        return true;
    }

    /** A task that this view does not show must not seem lost. */
    private void reveal(List<Task> added) {
        Task last = added.getLast();
        ShownTasks shown = TaskContext.now(this);
        if (shown.hasOwnOrder() && !shown.rows().containsKey(last.id())) {
            TaskContext.makeRoom(this, added.size());
        }
        if (!shown.showsNewTasks()) {
            TaskContext.load(this);
            if (!TaskContext.now(this).rows().containsKey(last.id())) {
                Toasts.raise(
                        this,
                        Toast.success(
                                "tasks.added",
                                TaskActions.named(added),
                                last.list().title()));
            }
        }
        getElement().executeJs("Canopy.reveal($0)", last.id().toString());
    }
}
