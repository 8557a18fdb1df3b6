package app.canopy.task.ui.page;

import app.canopy.platform.Message;
import app.canopy.shell.MainLayout;
import app.canopy.task.Limits;
import app.canopy.task.TaskQuery;
import com.vaadin.flow.router.AfterNavigationEvent;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.net.URLDecoder;
import java.nio.charset.StandardCharsets;
import java.time.LocalDate;
import java.time.ZoneId;

/** The open tasks with one tag, from every list. */
@PermitAll
@Route(value = "tags/:tag", layout = MainLayout.class)
public class TagView extends DayScreen {
    private String tag = "";

    public TagView() {
        super("tags");
        addEntry(draft -> draft.tagged(tag));
        addRows("tag", "empty.tag");
    }

    @Override
    void arrive(AfterNavigationEvent event) {
        tag = Limits.tagName(decoded(event.getRouteParameters().get("tag").orElseThrow()));
        setHeading(Message.of("asTyped", "#" + tag));
        super.arrive(event);
    }

    @Override
    TaskQuery query(LocalDate today, ZoneId zone) {
        return new TaskQuery.Tagged(tag, zone);
    }

    /** The router passes the segment on as it came, encoded or not. No tag has a % or + of its own. */
    private static String decoded(String segment) {
        try {
            return URLDecoder.decode(segment, StandardCharsets.UTF_8);
        } catch (IllegalArgumentException malformed) {
            return segment;
        }
    }
}
