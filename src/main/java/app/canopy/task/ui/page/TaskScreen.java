package app.canopy.task.ui.page;

import app.canopy.context.Context;
import app.canopy.list.ui.MyLists;
import app.canopy.platform.Ids;
import app.canopy.platform.Refusal;
import app.canopy.task.Draft;
import app.canopy.task.ui.details.DetailsPanel;
import app.canopy.task.ui.entry.EntryBox;
import app.canopy.task.ui.list.SelectionBar;
import app.canopy.task.ui.list.TaskRows;
import app.canopy.task.ui.state.OpenTask;
import app.canopy.task.ui.state.ShownTasks;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.Screen;
import app.canopy.ui.widget.EmptyState;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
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
    private static final String TASK = "task";

    private Location location = new Location("");
    private boolean arrivedBefore;
    private @Nullable EntryBox entry;
    private @Nullable Component panel;

    TaskScreen(String titleKey) {
        super(titleKey);
        TaskContext.install(this);
        OpenTask.ID.provide(this, Optional.empty());
        OpenTask.LINK.provide(
                this,
                task -> UI.getCurrent()
                        .navigate(
                                location.getPath(),
                                with(TASK, task.map(UUID::toString).orElse(""))));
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
        if (!task.equals(OpenTask.ID.read(this))) {
            OpenTask.ID.provide(this, task);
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
        TaskContext.SHOWN.select(empty, ShownTasks::isEmpty, empty::setVisible);
        addBesideHeading(SelectionBar.starter(this));
        add(new SelectionBar(), new TaskRows(), empty);
    }

    /** Adds an entry box whose tasks go to the Inbox, made to fit this page. */
    final void addEntry(SerializableFunction<Draft, Draft> fit) {
        add(createEntry((act, drafts) -> TaskServices.of(this)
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
