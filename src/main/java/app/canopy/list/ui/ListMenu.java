package app.canopy.list.ui;

import app.canopy.account.ui.Actions;
import app.canopy.account.ui.Auth;
import app.canopy.list.ListService;
import app.canopy.list.TaskList;
import app.canopy.ui.toast.Toast;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Menu;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.function.SerializablePredicate;
import java.util.List;
import java.util.UUID;
import java.util.function.BinaryOperator;

/** What can be done with the list in scope. Each member sees only what their role allows. */
public final class ListMenu extends Div {
    public ListMenu() {
        addClassName("list-menu");
        NativeButton more = Buttons.icon("more", "list.menu", () -> {});
        NativeButton share = Buttons.icon("people", "share.title", () -> ShareDialog.open(this));
        add(share, more);
        new Menu(more, this::fill);
        ListScope.select(this, current -> {
            setVisible(current.isPresent());
            share.setVisible(current.filter(list -> !list.isInbox()).isPresent());
        });
    }

    private void fill(Menu menu) {
        TaskList list = ListScope.read(this);
        if (list.isInbox()) {
            offerUndo(menu);
            return;
        }
        List<UUID> order = MyLists.CONTEXT.read(this).inDrawer(list.archived());
        offerWhile(TaskList::canManage, menu.item("list.edit", () -> ListDialog.edit(this, ListScope.read(this))));
        menu.item("list.up", () -> reorder(true)).setEnabled(order.indexOf(list.id()) > 0);
        menu.item("list.down", () -> reorder(false)).setEnabled(order.indexOf(list.id()) < order.size() - 1);
        offerUndo(menu);
        offerWhile(now -> now.canManage() && !now.archived(), menu.item("list.archive", () -> setArchived(true)));
        offerWhile(now -> now.canManage() && now.archived(), menu.item("list.unarchive", () -> setArchived(false)));
        if (ListServices.of(this).sharing().members(Auth.actor(this), list.id()).size() > 1) {
            menu.item("list.leave", this::leave);
        }
        offerWhile(TaskList::canManage, menu.item("list.delete", this::delete));
    }

    /** For a phone, which has no keys to do it. */
    private void offerUndo(Menu menu) {
        menu.item("undo.last", () -> UndoActions.from(this).stepBack());
        menu.item("redo", () -> UndoActions.from(this).stepForward());
    }

    private static void offerWhile(SerializablePredicate<TaskList> allowed, MenuItem item) {
        ListScope.select(item, list -> item.setVisible(list.filter(allowed).isPresent()));
    }

    private void reorder(boolean up) {
        Actions act = Actions.from(this);
        act.attempt(() -> ListServices.of(this)
                .lists()
                .reorder(act.actor(), ListScope.read(this).id(), up));
    }

    private void setArchived(boolean archived) {
        ListService lists = ListServices.of(this).lists();
        change(
                archived ? "list.archived" : "list.unarchived",
                (actor, list) -> lists.setArchived(actor, list, archived));
    }

    private void leave() {
        if (change("list.left", ListServices.of(this).sharing()::leave)) {
            UI.getCurrent().navigate("");
        }
    }

    private void delete() {
        if (change("list.deleted", ListServices.of(this).lists()::delete)) {
            UI.getCurrent().navigate("");
        }
    }

    /** The command takes the actor and the list, and gives the id of its action. */
    private boolean change(String doneKey, BinaryOperator<UUID> command) {
        UndoActions undo = UndoActions.from(this);
        TaskList list = ListScope.read(this);
        return undo.act()
                .attempt(() -> undo.offer(
                        Toast.success(doneKey, list.title()),
                        command.apply(undo.act().actor(), list.id())));
    }
}
