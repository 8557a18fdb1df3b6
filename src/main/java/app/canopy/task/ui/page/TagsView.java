package app.canopy.task.ui.page;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.Auth;
import app.canopy.context.Context;
import app.canopy.context.ContextConsumer;
import app.canopy.context.Provider;
import app.canopy.list.ui.MyLists;
import app.canopy.shell.MainLayout;
import app.canopy.task.query.TaskFinder;
import app.canopy.task.ui.row.TagLink;
import app.canopy.task.ui.state.TaskServices;
import app.canopy.ui.Screen;
import app.canopy.ui.widget.EmptyState;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.ListItem;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.html.UnorderedList;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;
import java.util.List;

/** Every tag in use. */
@PermitAll
@Route(value = "tags", layout = MainLayout.class)
public class TagsView extends Screen {
    private static final Context<List<TaskFinder.TagCount>> TAGS = Context.required("tags");

    public TagsView() {
        super("tags");
        Provider.install(
                this,
                List.of(MyLists.following(
                        TAGS, in -> in.get(TaskServices.CONTEXT).finder().tags(Auth.actor(in)), TaskServices.CONTEXT)));
        add(new ContextConsumer(TAGS, tags -> tags.isEmpty() ? new EmptyState("tag", "empty.tags") : listOf(tags)));
    }

    private static Component listOf(List<TaskFinder.TagCount> tags) {
        var list = styled("plain-rows", new UnorderedList());
        tags.forEach(tag -> list.add(new ListItem(
                new TagLink(tag.tag()), text(styled("secondary", new Span()), "tasks.count", tag.open()))));
        return list;
    }
}
