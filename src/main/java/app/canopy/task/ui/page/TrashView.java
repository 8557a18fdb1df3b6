package app.canopy.task.ui.page;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.Actions;
import app.canopy.account.ui.Auth;
import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.list.ListService;
import app.canopy.list.TaskList;
import app.canopy.list.ui.ListServices;
import app.canopy.list.ui.MyLists;
import app.canopy.platform.Message;
import app.canopy.shell.MainLayout;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.ui.list.TaskRows;
import app.canopy.task.ui.state.ShownTasks;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.text.Translations;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.EmptyState;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.function.Consumer;

/** The deleted lists and tasks that can still be restored. */
@PermitAll
@Route(value = "trash", layout = MainLayout.class)
public class TrashView extends TaskScreen {
    private static final Context<List<TaskList>> LISTS = Context.required("deleted lists");

    public TrashView() {
        super("trash");
        Provider.install(
                this,
                List.of(MyLists.following(
                        LISTS,
                        in -> in.get(ListServices.CONTEXT).lists().deleted(Auth.actor(in)),
                        (updates, lists, in) -> Optional.of(lists),
                        ListServices.CONTEXT)));
        add(
                text(styled("secondary", new Paragraph()), "trash.hint", ListService.TRASH_TIME.toDays()),
                new ContextConsumer(LISTS, this::listRows),
                new TaskRows((rows, id) -> taskRow(id)),
                new ContextConsumer(
                        LISTS,
                        TaskContext.SHOWN,
                        (lists, shown) ->
                                lists.isEmpty() && shown.isEmpty() ? new EmptyState("trash", "empty.trash") : null));
    }

    @Override
    void arrive(AfterNavigationEvent event) {
        TaskContext.open(this, Optional.of(new TaskQuery.Trash()));
    }

    private Component listRows(List<TaskList> lists) {
        var rows = styled("tasks", new UnorderedList());
        for (TaskList list : lists) {
            var row = styled("trash-row", new ListItem());
            fill(
                    row,
                    list.title(),
                    Message.of("trash.wholeList"),
                    act -> ListServices.of(this).lists().restore(act.actor(), list.id()));
            rows.add(row);
        }
        return rows;
    }

    private Component taskRow(UUID id) {
        var row = styled("trash-row", new ListItem());
        TaskContext.ROWS.watch(
                row,
                id,
                current -> current.map(ShownTasks.Row::task)
                        .ifPresent(task -> fill(
                                row,
                                Message.of("asTyped", task.title()),
                                task.list().title(),
                                act -> TaskServices.of(this).trash().restore(act.actor(), id))));
        return row;
    }

    private void fill(ListItem row, Message name, Message where, Consumer<Actions> restore) {
        Button button = Buttons.quiet("trash.restore", () -> {
            Actions act = Actions.from(this);
            if (act.attempt(() -> restore.accept(act))) {
                act.toasts().accept(Toast.success("trash.restored", name));
            }
        });
        row.removeAll();
        row.add(
                styled(
                        "user-about",
                        new Div(
                                text(new Span(), "asTyped", name),
                                text(styled("secondary", new Span()), "asTyped", where))),
                Translations.name(button, "trash.restoreNamed", name));
    }
}
