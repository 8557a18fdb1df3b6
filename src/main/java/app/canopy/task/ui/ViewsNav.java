package app.canopy.task.ui;

import app.canopy.account.ui.LocalClock;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.list.ui.ListScope;
import app.canopy.list.ui.MyLists;
import app.canopy.platform.Message;
import app.canopy.shell.NavItem;
import app.canopy.task.query.DueToday;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.ui.state.TaskProviders;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.sidenav.SideNav;
import java.util.List;

/** The top of the drawer: the Inbox and the views across lists. */
final class ViewsNav extends SideNav {

    private static final Context<TaskQuery.Today> DAY = Context.required("day");
    private static final Context<DueToday> DUE_TODAY = Context.required("due today");

    ViewsNav() {
        Translations.name(this, "nav.views");
        Provider.install(
                this,
                List.of(
                        Provider.derived(
                                DAY,
                                in -> new TaskQuery.Today(
                                        in.get(LocalClock.NOW).toLocalDate(),
                                        in.get(LocalClock.NOW).getZone()),
                                LocalClock.NOW),
                        TaskProviders.dueToday(DUE_TODAY, DAY)));
        NavItem inbox = item("inbox", "inbox", "");
        MyLists.CONTEXT.select(inbox, lists -> ListScope.tally(lists.inbox()).open(), inbox::setCount);
        NavItem today = item("today", "day.today", "today");
        DUE_TODAY.select(today, DueToday::count, count -> today.setCountUpTo(count, DueToday.MAX_COUNTED));
        NavItem tags = item("tag", "tags", "tags");
        tags.setMatchNested(true);
        addItem(
                inbox,
                today,
                item("calendar", "upcoming", "upcoming"),
                item("person", "assigned", "assigned"),
                tags,
                item("trash", "trash", "trash"));
    }

    private static NavItem item(String icon, String key, String path) {
        return new NavItem(icon, Message.of(key), path);
    }
}
