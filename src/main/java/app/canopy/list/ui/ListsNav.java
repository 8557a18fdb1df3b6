package app.canopy.list.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.list.ListState;
import app.canopy.platform.Message;
import app.canopy.shell.NavItem;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.KeyedChildren;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.sidenav.SideNav;
import java.util.UUID;

/** The user's lists in the drawer, each with a live count. */
final class ListsNav extends Div {
    ListsNav() {
        var heading = styled(
                "drawer-heading",
                new Div(text(new Span(), "lists"), Buttons.icon("plus", "list.new", () -> ListDialog.create(this))));
        SideNav active = Translations.name(nav(false), "lists");
        SideNav archived = nav(true);
        archived.setCollapsible(true);
        archived.setExpanded(false);
        Translations.TEXTS.watch(archived, texts -> archived.setLabel(texts.get("lists.archived")));
        add(heading, active, archived);
    }

    private static SideNav nav(boolean archived) {
        var nav = new SideNav();
        var items = new KeyedChildren<UUID, NavItem>(nav, ListsNav::item);
        MyLists.CONTEXT.select(nav, mine -> mine.inDrawer(archived), ids -> {
            items.show(ids);
            nav.setVisible(!ids.isEmpty());
        });
        return nav;
    }

    private static NavItem item(UUID id) {
        var item = new NavItem("list", Message.of("lists"), "lists/" + id);
        MyLists.CONTEXT.select(
                item,
                mine -> mine.withId(id).map(ListState::list),
                current -> current.ifPresent(list -> {
                    item.setName(list.title());
                    item.getPrefixComponent()
                            .setClassName("icon list-icon " + (list.isShopping() ? "icon-cart" : "icon-list"));
                    ListScope.paint(item.getPrefixComponent(), list.colour());
                }));
        MyLists.BY_ID.watch(
                item, id, current -> item.setCount(ListScope.tally(current).open()));
        return item;
    }
}
