package app.canopy.task.ui.row;

import static app.canopy.ui.widget.Css.styled;
import static java.util.Objects.requireNonNull;

import app.canopy.list.ui.MyLists;
import app.canopy.platform.language.Texts;
import app.canopy.task.Task;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.ui.cart.CartControls;
import app.canopy.task.ui.state.OpenTask;
import app.canopy.task.ui.state.ShownTasks;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.function.SerializableRunnable;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** One task. It follows its own key, so a change to another task does not run it. */
public final class TaskRow extends ListItem {
    private final UUID id;
    private final SerializableRunnable afterEditing;
    private final TickBox done = new TickBox("task-tick", this::tick);
    private final Span title = styled("task-title", new Span());
    private final Div body = styled("task-body", new Div(title));
    private final NativeButton delete = styled("task-action", Buttons.unnamed("trash", () -> obey("delete")));
    private final NativeButton open = styled("task-action task-open", Buttons.unnamed("open", () -> obey("details")));
    private ShownTasks.@Nullable Row shown;
    private @Nullable TaskFacts facts;
    private @Nullable CartControls cart;
    private @Nullable TickBox selector;
    private @Nullable TitleEditor editor;

    public TaskRow(UUID id, SerializableRunnable afterEditing) {
        this.afterEditing = afterEditing;
        this.id = id;
        addClassName("task");
        getElement().setAttribute("data-id", id.toString()).setAttribute("tabindex", "-1");
        title.getElement().setAttribute("dir", "auto");
        add(styled("task-grip", Css.icon("grip")), done, body, delete, open);
        TaskContext.ROWS.watch(this, id, row -> row.ifPresent(this::show));
        Translations.TEXTS.watch(this, texts -> nameControls());
        OpenTask.ID.select(
                this,
                shownTask -> shownTask.equals(Optional.of(id)),
                current -> getElement().setAttribute("aria-current", String.valueOf(current)));
    }

    public UUID id() {
        return id;
    }

    /** Whether a title is being typed here, for a list that the user can still see. */
    public boolean holdsTyping() {
        return editor != null
                && MyLists.CONTEXT.read(this).withId(task().list().id()).isPresent();
    }

    public boolean isInUse() {
        return editor != null || (cart != null && cart.hasFocus());
    }

    public void obey(String command) {
        Task task = task();
        if (command.equals("details")) {
            OpenTask.open(this, id);
        } else if (task.list().canEdit()) {
            switch (command) {
                case "edit" -> edit();
                case "tick" -> TaskActions.setDone(this, List.of(task), !task.done());
                case "delete" -> TaskActions.delete(this, List.of(task));
                case "move" -> ArrangeDialogs.move(this, List.of(task));
                case "date" -> ArrangeDialogs.redate(this, List.of(task));
                case "select" -> select(requireNonNull(shown).mark() != ShownTasks.Mark.SELECTED);
                default -> {}
            }
        }
    }

    private Task task() {
        return requireNonNull(shown).task();
    }

    private void show(ShownTasks.Row row) {
        Task task = row.task();
        boolean editable = task.list().canEdit();
        ShownTasks.Row before = shown;
        shown = row;
        done.setValue(task.done());
        setClassName("done", task.done());
        done.setEnabled(editable);
        delete.setVisible(editable);
        setClassName("editable", editable);
        setClassName("selected", row.mark() == ShownTasks.Mark.SELECTED);
        getElement().setAttribute("data-priority", Css.nameOf(task.priority()));
        if (before == null || TaskFacts.differ(before.task(), task)) {
            showExtras(task);
        }
        showSelector(row.mark());
        if (before == null || !before.task().title().equals(task.title())) {
            title.setText(task.title());
            nameControls();
        }
    }

    private void showExtras(Task task) {
        ShownTasks shown = TaskContext.now(this);
        boolean inCart = task.list().isShopping() && shown.query().orElse(null) instanceof TaskQuery.InList;
        if (facts != null) {
            facts.removeFromParent();
        }
        facts = TaskFacts.of(task, !shown.hasOwnOrder(), !inCart).orElse(null);
        if (facts != null) {
            body.add(facts);
        }
        if (inCart && cart == null) {
            cart = new CartControls(id);
            addComponentAtIndex(indexOf(delete), cart);
        }
    }

    private void showSelector(ShownTasks.Mark mark) {
        if (selector == null && mark != ShownTasks.Mark.NONE) {
            selector = new TickBox("task-select", this::select);
            addComponentAtIndex(indexOf(done), selector);
            nameControls();
        }
        if (selector != null) {
            selector.setVisible(mark != ShownTasks.Mark.NONE);
            selector.setValue(mark == ShownTasks.Mark.SELECTED);
        }
        done.setVisible(mark == ShownTasks.Mark.NONE);
    }

    private void nameControls() {
        if (shown != null) {
            Texts texts = Translations.TEXTS.read(this);
            String name = shown.task().title();
            done.setAriaLabel(name);
            Buttons.name(delete, texts.get("task.deleteNamed", name));
            Buttons.name(open, texts.get("task.detailsOf", name));
            if (selector != null) {
                selector.setAriaLabel(texts.get("task.select", name));
            }
        }
    }

    private void tick(boolean on) {
        if (!TaskActions.tick(this, task(), on)) {
            done.setValue(task().done());
        }
    }

    private void select(boolean on) {
        TaskContext.STORE.dispatch(this, new ShownTasks.Selected(id, on));
    }

    private void edit() {
        if (editor == null) {
            editor = new TitleEditor(this::task, () -> {
                editor = null;
                removeClassName("editing");
                afterEditing.run();
            });
            addClassName("editing");
            add(editor);
        }
    }
}
