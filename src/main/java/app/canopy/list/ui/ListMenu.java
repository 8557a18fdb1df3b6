package app.canopy.list.ui;

import app.canopy.list.Departure;
import app.canopy.list.ListService;
import app.canopy.list.ListState;
import app.canopy.list.TaskList;
import app.canopy.platform.ui.Buttons;
import app.canopy.platform.ui.Menu;
import app.canopy.shell.Actions;
import app.canopy.toast.ui.Toast;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import java.util.List;
import java.util.UUID;

/** What can be done with the list in scope. Each member sees only what their role allows. */
public final class ListMenu extends Div {
    public ListMenu() {
        addClassName("list-menu");
        NativeButton more = Buttons.icon("more", "list.menu", () -> {});
        add(Buttons.icon("people", "share.title", () -> ShareDialog.open(this)), more);
        var menu = new Menu(more);
        MenuItem edit = menu.item("list.edit", () -> ListDialog.edit(this, ListScope.read(this)));
        MenuItem up = menu.item("list.up", () -> reorder(true));
        MenuItem down = menu.item("list.down", () -> reorder(false));
        MenuItem archive = menu.item("list.archive", () -> setArchived(true));
        MenuItem unarchive = menu.item("list.unarchive", () -> setArchived(false));
        MenuItem leave = menu.item("list.leave", this::leave);
        MenuItem delete = menu.item("list.delete", this::delete);
        ListMembers.install(this);
        ListMembers.CONTEXT.select(this, members -> members.size() > 1, leave::setVisible);
        MyLists.CONTEXT.select(this, MyLists::lists, lists -> offerMoves(up, down));
        ListScope.select(this, current -> {
            offerMoves(up, down);
            setVisible(current.filter(list -> !list.isInbox()).isPresent());
            current.ifPresent(list -> {
                edit.setVisible(list.canManage());
                delete.setVisible(list.canManage());
                archive.setVisible(list.canManage() && !list.archived());
                unarchive.setVisible(list.canManage() && list.archived());
            });
        });
    }

    private void offerMoves(MenuItem up, MenuItem down) {
        ListScope.CURRENT.read(this).map(ListState::list).ifPresent(list -> {
            List<UUID> order = MyLists.CONTEXT.read(this).inDrawer(list.archived());
            up.setEnabled(order.indexOf(list.id()) > 0);
            down.setEnabled(order.indexOf(list.id()) < order.size() - 1);
        });
    }

    private void reorder(boolean up) {
        Actions act = Actions.from(this);
        act.attempt(() ->
                act.services().lists().reorder(act.actor(), ListScope.read(this).id(), up));
    }

    private void setArchived(boolean archived) {
        Actions act = Actions.from(this);
        TaskList list = ListScope.read(this);
        ListService lists = act.services().lists();
        act.attempt(() -> {
            lists.setArchived(act.actor(), list.id(), archived);
            act.offerUndo(
                    Toast.success(archived ? "list.archived" : "list.unarchived", list.title()),
                    () -> lists.setArchived(act.actor(), list.id(), !archived));
        });
    }

    private void leave() {
        Actions act = Actions.from(this);
        TaskList list = ListScope.read(this);
        act.attempt(() -> {
            Departure departure = act.services().sharing().leave(act.actor(), list.id());
            act.offerUndo(
                    Toast.success("list.left", list.title()),
                    () -> act.services().sharing().rejoin(act.actor(), departure));
            UI.getCurrent().navigate("");
        });
    }

    private void delete() {
        Actions act = Actions.from(this);
        TaskList list = ListScope.read(this);
        act.attempt(() -> {
            act.services().lists().delete(act.actor(), list.id());
            act.offerUndo(
                    Toast.success("list.deleted", list.title()),
                    () -> act.services().lists().restore(act.actor(), list.id()));
            UI.getCurrent().navigate("");
        });
    }
}
