package app.canopy.task.ui.row;

import com.vaadin.flow.component.html.Anchor;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;

/** A tag, which leads to the page of its tasks. */
public final class TagLink extends Anchor {
    public TagLink(String tag) {
        super("./tags/" + URLEncoder.encode(tag, StandardCharsets.UTF_8), "#" + tag);
        addClassName("task-tag");
    }
}
