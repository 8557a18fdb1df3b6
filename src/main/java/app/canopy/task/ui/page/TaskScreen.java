package app.canopy.task.ui.page;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.list.ui.MyLists;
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
import com.vaadin.flow.function.SerializableFunction;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.AfterNavigationObserver;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import org.jspecify.annotations.Nullable;

/** A page of tasks. It provides the task context, and shows the details of the task that {@code ?task=} names. */
abstract class TaskScreen extends Screen implements AfterNavigationObserver {
    private @Nullable String path;
    private Optional<UUID> inPanel = Optional.empty();
    private @Nullable EntryBox entry;
    private @Nullable Component panel;

    TaskScreen(String titleKey) {
        super(titleKey);
        TaskContext.install(this);
        Provider.install(this, List.of(OpenTask.provider()));
    }

    /** Called after each navigation to this page, also one that changes only its parameters. */
    abstract void arrive(AfterNavigationEvent event);

    @Override
    public final void afterNavigation(AfterNavigationEvent event) {
        boolean newPage = !event.getLocation().getPath().equals(path);
        path = event.getLocation().getPath();
        Context.batch(() -> arrive(event));
        Optional<UUID> task = OpenTask.ID.read(this);
        if (newPage) {
            getElement().executeJs("Canopy.scrollToTop(this)");
        }
        if (newPage && task.isEmpty() && entry != null) {
            entry.offerFocus();
        }
        if (!task.equals(inPanel)) {
            inPanel = task;
            if (panel != null) {
                remove(panel);
            }
            panel = task.map(DetailsPanel::new).orElse(null);
            if (panel != null) {
                add(panel);
            }
        }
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
}
