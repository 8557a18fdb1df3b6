package app.canopy.task.ui;

import app.canopy.context.Context;
import app.canopy.list.ui.MyLists;
import app.canopy.platform.Ids;
import app.canopy.platform.Refusal;
import app.canopy.platform.ui.EmptyState;
import app.canopy.shell.Screen;
import app.canopy.task.Draft;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import com.vaadin.flow.router.Location;
import com.vaadin.flow.router.QueryParameters;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A page of tasks. It provides the task context, and shows the details of the task that {@code ?task=} names. */
abstract class TaskScreen extends Screen implements AfterNavigationObserver {
    /** The task whose details are shown. */
    static final Context<Optional<UUID>> OPEN_TASK = Context.of("open task", Optional.empty());

    private static final String TASK = "task";
    private static final Context<SerializableConsumer<Optional<UUID>>> DETAILS_LINK = Context.required("details link");

    private Location location = new Location("");
    private boolean arrivedBefore;
    private @Nullable EntryBox entry;
    private @Nullable Component panel;

    TaskScreen(String titleKey) {
        super(titleKey);
        TaskContext.install(this);
        OPEN_TASK.provide(this, Optional.empty());
        DETAILS_LINK.provide(
                this,
                task -> UI.getCurrent()
                        .navigate(
                                location.getPath(),
                                with(TASK, task.map(UUID::toString).orElse(""))));
    }

    static void openDetails(Component from, UUID task) {
        DETAILS_LINK.read(from).accept(Optional.of(task));
    }

    static void closeDetails(Component from) {
        DETAILS_LINK.read(from).accept(Optional.empty());
    }

    /** Called after each navigation to this page, also one that changes only its parameters. */
    abstract void arrive(AfterNavigationEvent event);

    @Override
    public final void afterNavigation(AfterNavigationEvent event) {
        boolean newPage =
                !arrivedBefore || !location.getPath().equals(event.getLocation().getPath());
        arrivedBefore = true;
        location = event.getLocation();
        Context.batch(() -> arrive(event));
        Optional<UUID> task = Ids.parse(parameter(TASK));
        if (newPage) {
            getElement().executeJs("Canopy.scrollToTop(this)");
        }
        if (newPage && task.isEmpty() && entry != null) {
            entry.offerFocus();
        }
        if (!task.equals(OPEN_TASK.read(this))) {
            OPEN_TASK.provide(this, task);
            if (panel != null) {
                remove(panel);
            }
            panel = task.map(DetailsPanel::new).orElse(null);
            if (panel != null) {
                add(panel);
            }
        }
    }

    final String parameter(String name) {
        return location.getQueryParameters().getSingleParameter(name).orElse("");
    }

    /** Changes the address without adding a step for the Back button. */
    final void replaceParameter(String name, String value) {
        location = new Location(location.getPath(), with(name, value));
        UI.getCurrent().getPage().getHistory().replaceState(null, location, false);
    }

    /** Adds the usual parts: the rows, what to say when there are none, and selecting. */
    final void addRows(String icon, String emptyKey) {
        var empty = new EmptyState(icon, emptyKey);
        TaskContext.BOARD.select(empty, Board::isEmpty, empty::setVisible);
        addBesideHeading(SelectionBar.starter(this));
        add(new SelectionBar(), new TaskRows(), empty);
    }

    /** Adds an entry box whose tasks go to the Inbox, made to fit this page. */
    final void addEntry(SerializableFunction<Draft, Draft> fit) {
        add(createEntry((act, drafts) -> act.services()
                .tasks()
                .add(
                        act.actor(),
                        MyLists.CONTEXT
                                .read(this)
                                .inbox()
                                .orElseThrow(Refusal::forbidden)
                                .list()
                                .id(),
                        drafts.stream().map(fit).toList())));
    }

    /** The page's entry box, which is offered the focus whenever the page opens. */
    final EntryBox createEntry(EntryBox.Target target) {
        entry = new EntryBox("entry.task", target);
        return entry;
    }

    private QueryParameters with(String name, String value) {
        QueryParameters others = location.getQueryParameters().excluding(name);
        return value.isEmpty() ? others : others.merging(name, value);
    }
}
