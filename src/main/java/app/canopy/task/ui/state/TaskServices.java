package app.canopy.task.ui.state;

import app.canopy.context.Context;
import app.canopy.task.Arranging;
import app.canopy.task.TaskFinder;
import app.canopy.task.TaskService;
import app.canopy.task.Ticking;
import app.canopy.task.Trash;
import com.vaadin.flow.component.Component;

/** The context through which views read and change tasks. */
@org.springframework.stereotype.Component
public record TaskServices(TaskFinder finder, TaskService tasks, Ticking ticking, Arranging arranging, Trash trash) {
    public static final Context<TaskServices> CONTEXT = Context.required("task services");

    public static TaskServices of(Component from) {
        return CONTEXT.read(from);
    }
}
