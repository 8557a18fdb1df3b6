package app.canopy.task.ui.page;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.shell.MainLayout;
import app.canopy.task.Limits;
import app.canopy.task.query.TaskQuery;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.time.LocalDate;
import java.time.ZoneId;
import java.util.List;

/** The open tasks with one tag, from every list. */
@PermitAll
@Route(value = "tags/:tag", layout = MainLayout.class)
public class TagView extends DayScreen {
    private static final Context<String> TAG = Context.of("tag", "");

    public TagView() {
        super("tags");
        Provider.install(this, List.of(Provider.routeParameter(TAG, "tag", Limits::tagName, tag -> tag)));
        addEntry(draft -> draft.tagged(TAG.read(this)));
        addRows("tag", "empty.tag");
    }

    @Override
    void arrive(AfterNavigationEvent event) {
        setHeading(Message.of("asTyped", "#" + TAG.read(this)));
        super.arrive(event);
    }

    @Override
    TaskQuery query(LocalDate today, ZoneId zone) {
        return new TaskQuery.Tagged(TAG.read(this), zone);
    }
}
