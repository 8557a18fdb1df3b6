package app.canopy.task.ui.page;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.Actions;
import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.list.ListState;
import app.canopy.list.TaskList;
import app.canopy.list.ui.ListMenu;
import app.canopy.list.ui.ListScope;
import app.canopy.list.ui.MyLists;
import app.canopy.platform.Ids;
import app.canopy.platform.Message;
import app.canopy.shell.MainLayout;
import app.canopy.task.Draft;
import app.canopy.task.Filter;
import app.canopy.task.Task;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.ui.cart.CartContext;
import app.canopy.task.ui.cart.CartTotal;
import app.canopy.task.ui.entry.EntryBox;
import app.canopy.task.ui.list.ListFooter;
import app.canopy.task.ui.list.SelectionBar;
import app.canopy.task.ui.list.TaskRows;
import app.canopy.task.ui.list.ToggleAll;
import app.canopy.task.ui.state.ShownTasks;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Css;
import app.canopy.ui.widget.EmptyState;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.Route;
import com.vaadin.flow.router.RouteAlias;
import jakarta.annotation.security.PermitAll;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.UUID;

/** One list: the Inbox at the root, any other under its id. */
@PermitAll
@Route(value = "", layout = MainLayout.class)
@RouteAlias(value = "lists/:list", layout = MainLayout.class)
public class ListView extends TaskScreen {
    /** The translation key of the empty state; blank while there are rows. */
    private static final Context<String> WHY_EMPTY = Context.required("why empty");

    private static final Context<Filter> FILTER = Context.of("filter", Filter.ALL);

    private final EntryBox entry = createEntry(this::addTasks);
    private final ListFooter footer = new ListFooter();

    public ListView() {
        super("inbox");
        Provider.install(
                this,
                List.of(Provider.queryParameter(
                        FILTER, "filter", name -> Filter.valueOf(name.toUpperCase(Locale.ROOT)), Css::nameOf)));
        ListScope.install(this);
        CartContext.feed(this, TaskContext.SHOWN, ShownTasks::tasks);
        ListScope.select(this, list -> setHeading(list.map(TaskList::title).orElse(Message.of("list.missing"))));
        ListScope.CURRENT.select(entry, ListScope::canEdit, entry::setVisible);
        addBesideHeading(new ToggleAll(), SelectionBar.starter(this), new ListMenu());
        add(notice(), entry, new SelectionBar(), new TaskRows(), emptyState(), new CartTotal(), footer);
    }

    @Override
    void arrive(AfterNavigationEvent event) {
        Optional<UUID> list = event.getRouteParameters()
                .get("list")
                .map(Ids::parse)
                .orElseGet(() -> MyLists.CONTEXT
                        .read(this)
                        .inbox()
                        .map(inbox -> inbox.list().id()));
        Filter filter = FILTER.read(this);
        ListScope.show(this, list);
        TaskContext.open(this, list.map(id -> new TaskQuery.InList(id, filter)));
        footer.showFilters(event.getLocation().getPath(), filter);
    }

    private List<Task> addTasks(Actions act, List<Draft> drafts) {
        TaskList list = ListScope.read(this);
        return TaskServices.of(this)
                .tasks()
                .add(
                        act.actor(),
                        list.id(),
                        list.isShopping()
                                ? drafts.stream().map(Draft::asShoppingItem).toList()
                                : drafts);
    }

    private static Component notice() {
        var notice = styled("notice", new Paragraph());
        var said = Translated.in(notice);
        ListScope.select(notice, current -> {
            notice.setVisible(current.filter(list -> !list.canEdit()).isPresent());
            said.show(current.filter(TaskList::archived).isPresent() ? "list.isArchived" : "list.readOnly");
        });
        return notice;
    }

    private static Component emptyState() {
        var holder = new Div();

        Provider.install(
                holder,
                List.of(Provider.derived(
                        WHY_EMPTY,
                        in -> emptyKey(in.get(ListScope.CURRENT), in.get(TaskContext.SHOWN)),
                        ListScope.CURRENT,
                        TaskContext.SHOWN)));
        holder.add(new ContextConsumer(
                WHY_EMPTY,
                reason -> reason.isEmpty()
                        ? null
                        : new EmptyState(reason.equals("empty.gone") ? "help" : "canopy", reason)));
        return holder;
    }

    private static String emptyKey(Optional<ListState> state, ShownTasks shown) {
        if (state.isEmpty()) {
            return "empty.gone";
        }
        if (!shown.isEmpty()) {
            return "";
        }
        if (!state.get().tally().isEmpty()) {
            return state.get().tally().open() == 0 ? "empty.active" : "empty.completed";
        }
        return !state.get().list().canEdit()
                ? "empty.readOnly"
                : state.get().list().isShopping() ? "empty.shopping" : "empty.list";
    }
}
