package app.canopy.task.ui;

import app.canopy.account.ui.Auth;
import app.canopy.account.ui.LocalClock;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.list.ui.ListScope;
import app.canopy.list.ui.MyLists;
import app.canopy.platform.Message;
import app.canopy.shell.NavItem;
import app.canopy.task.TaskQuery;
import app.canopy.task.Tick;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.sidenav.SideNav;
import java.util.List;
import java.util.Optional;

/** The top of the drawer: the Inbox and the views across lists. */
final class ViewsNav extends SideNav {
    private static final int MAX_COUNTED = 999;
    private static final Context<TaskQuery.Today> DAY = Context.required("day");
    private static final Context<Integer> DUE_TODAY = Context.required("due today");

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
                        MyLists.following(
                                DUE_TODAY,
                                in -> in.get(TaskServices.CONTEXT)
                                        .finder()
                                        .countToday(Auth.actor(in), in.get(DAY), MAX_COUNTED + 1),
                                (ticks, count, in) -> Optional.of(count).filter(same -> noneIsDue(ticks, in.get(DAY))),
                                TaskServices.CONTEXT,
                                DAY)));
        NavItem inbox = item("inbox", "inbox", "");
        MyLists.CONTEXT.select(inbox, lists -> ListScope.tally(lists.inbox()).open(), inbox::setCount);
        NavItem today = item("today", "day.today", "today");
        DUE_TODAY.watch(today, count -> today.setCountUpTo(count, MAX_COUNTED));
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

    private static boolean noneIsDue(List<Tick> ticks, TaskQuery.Today day) {
        return ticks.stream()
                .flatMap(tick -> tick.due().stream())
                .allMatch(due -> due.seenFrom(day.zone()).date().isAfter(day.today()));
    }

    private static NavItem item(String icon, String key, String path) {
        return new NavItem(icon, Message.of(key), path);
    }
}
