package app.canopy.task.ui.details;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.list.ui.ListMembers;
import app.canopy.list.ui.ListScope;
import app.canopy.platform.Message;
import app.canopy.platform.Refusal;
import app.canopy.task.Edit;
import app.canopy.task.Task;
import app.canopy.task.TaskDetails;
import app.canopy.task.ui.state.OpenTask;
import app.canopy.task.ui.state.TaskActions;
import app.canopy.task.ui.state.TaskProviders;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.EmptyState;
import app.canopy.ui.widget.SidePanel;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableFunction;
import java.util.List;
import java.util.Optional;
import java.util.UUID;

/** Everything about one task. Each field saves as it is changed, and follows what others change. */
public final class DetailsPanel extends Div {
    /** Empty once the task is deleted, or the user may no longer see it. */
    static final Context<Optional<TaskDetails>> DETAILS = Context.required("task details");

    private static final Context<Boolean> EXISTS = Context.required("task exists");

    public DetailsPanel(UUID id) {
        Provider.install(
                this,
                List.of(
                        TaskProviders.details(DETAILS, id),
                        Provider.derived(EXISTS, in -> in.get(DETAILS).isPresent(), DETAILS)));
        ListScope.install(this);
        ListMembers.install(this);
        select(this, task -> task.list().id(), list -> ListScope.show(this, Optional.of(list)));
        add(new SidePanel(
                "details",
                () -> OpenTask.close(this),
                new ContextConsumer(EXISTS, exists -> exists ? fields(id) : new EmptyState("help", "empty.task"))));
    }

    /** Follows one part of the task, for as long as the task exists. */
    static <S> void select(Component owner, SerializableFunction<Task, S> part, SerializableConsumer<S> onPart) {
        DETAILS.select(
                owner, details -> details.map(TaskDetails::task).map(part), current -> current.ifPresent(onPart));
    }

    static Task task(Component from) {
        return DETAILS.read(from)
                .orElseThrow(() -> Refusal.notFound("task.gone"))
                .task();
    }

    static void whileEditable(Component owner, SerializableConsumer<Boolean> onChange) {
        select(owner, task -> task.list().canEdit(), onChange);
    }

    private Component fields(UUID id) {
        Button delete = styled("danger", Buttons.quiet("task.delete", () -> {
            Task task = task(this);
            if (TaskActions.delete(this, List.of(task))) {
                task.parent().ifPresentOrElse(parent -> OpenTask.open(this, parent), () -> OpenTask.close(this));
            }
        }));
        whileEditable(delete, delete::setVisible);
        return styled(
                "details",
                new Div(
                        parentLink(),
                        styled("details-title", new Div(tick(), title(id))),
                        new ScheduleFields(),
                        new ChoiceFields(),
                        new TagsField(),
                        new NotesField(id),
                        new SubtasksSection(id),
                        delete));
    }

    private Component parentLink() {
        var link = styled(
                "details-parent",
                new Button("", click -> task(this).parent().ifPresent(parent -> OpenTask.open(this, parent))));
        link.addThemeVariants(ButtonVariant.TERTIARY);
        var said = Translated.in(link);
        DETAILS.select(link, details -> details.flatMap(TaskDetails::parentTitle), parent -> {
            link.setVisible(parent.isPresent());
            parent.ifPresent(title -> said.show("subtasks.of", Message.quoted(title)));
        });
        return link;
    }

    private static Component tick() {
        var done = Translations.name(styled("task-tick", new Checkbox()), "task.done");
        select(done, Task::done, done::setValue);
        whileEditable(done, done::setEnabled);
        done.addValueChangeListener(change -> {
            if (change.isFromClient() && !TaskActions.tick(done, task(done), change.getValue())) {
                done.setValue(task(done).done());
            }
        });
        return done;
    }

    private static Component title(UUID id) {
        return new LiveText(id, "task.title", details -> details.task().title(), Edit.Rename::new);
    }
}
