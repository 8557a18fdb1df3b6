package app.canopy.task.ui.details;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.task.Task;
import app.canopy.task.query.TaskQuery;
import app.canopy.task.ui.entry.EntryBox;
import app.canopy.task.ui.list.SelectionBar;
import app.canopy.task.ui.list.TaskRows;
import app.canopy.task.ui.state.TaskContext;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H3;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.progressbar.ProgressBar;
import java.util.Optional;
import java.util.UUID;

/** The subtasks in the details panel. Its own task context shadows the page's, so the usual rows work here unchanged. */
final class SubtasksSection extends Div {
    SubtasksSection(UUID parent) {
        addClassName("subtasks");
        TaskContext.install(this);
        addAttachListener(attach -> TaskContext.open(this, Optional.of(new TaskQuery.Subtasks(parent))));

        var figures = styled("secondary", new Span());
        var said = Translated.in(figures);
        var bar = Translations.name(new ProgressBar(), "subtasks");
        DetailsPanel.select(this, Task::subtasks, progress -> {
            said.show("subtasks.progress", progress.done(), progress.total());
            figures.setVisible(progress.total() > 0);
            bar.setVisible(progress.total() > 0);
            bar.setValue((double) progress.done() / Math.max(1, progress.total()));
        });
        var entry = new EntryBox(
                "entry.subtask",
                (act, drafts) -> TaskServices.of(this).tasks().addSubtasks(act.actor(), parent, drafts));
        DetailsPanel.whileEditable(entry, entry::setVisible);
        DetailsPanel.select(
                this, task -> task.list().canEdit() || task.subtasks().total() > 0, this::setVisible);
        add(
                styled("details-heading", new Div(text(new H3(), "subtasks"), figures)),
                bar,
                new SelectionBar(),
                new TaskRows(),
                entry);
    }
}
