package app.canopy.task.ui.state;

import app.canopy.context.Context;
import app.canopy.task.query.TaskFinder;
import app.canopy.task.query.TaskUpdates;
import app.canopy.task.write.Arranging;
import app.canopy.task.write.TaskService;
import app.canopy.task.write.Ticking;
import app.canopy.task.write.Trash;
import com.vaadin.flow.component.Component;

/** The context through which views read and change tasks. */
@org.springframework.stereotype.Component
public record TaskServices(
        TaskFinder finder, TaskUpdates updates, TaskService tasks, Ticking ticking, Arranging arranging, Trash trash) {
    public static final Context<TaskServices> CONTEXT = Context.required("task services");

    public static TaskServices of(Component from) {
        return CONTEXT.read(from);
    }
}
