package app.canopy.task.ui.state;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.Ids;
import com.vaadin.flow.component.Component;
import java.util.Optional;
import java.util.UUID;

/** The task whose details are shown, and the way to show another's. */
public final class OpenTask {
    public static final Context<Optional<UUID>> ID = Context.of("open task", Optional.empty());

    private OpenTask() {}

    /** Keeps the open task in the address, as {@code ?task=}. */
    public static Provider provider() {
        return Provider.queryParameter(
                ID, "task", Ids::parse, id -> id.orElseThrow().toString());
    }

    public static void open(Component from, UUID task) {
        ID.set(from, Optional.of(task));
    }

    public static void close(Component from) {
        ID.set(from, Optional.empty());
    }
}
