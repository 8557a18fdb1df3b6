package app.canopy.task.ui.state;

import app.canopy.context.Context;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.Optional;
import java.util.UUID;

/** The task whose details are shown, and the way to show another's. */
public final class OpenTask {
    public static final Context<Optional<UUID>> ID = Context.of("open task", Optional.empty());

    /** Takes the page to the address that shows a task's details, or to the one that shows none. */
    public static final Context<SerializableConsumer<Optional<UUID>>> LINK = Context.required("details link");

    private OpenTask() {}

    public static void open(Component from, UUID task) {
        LINK.read(from).accept(Optional.of(task));
    }

    public static void close(Component from) {
        LINK.read(from).accept(Optional.empty());
    }
}
