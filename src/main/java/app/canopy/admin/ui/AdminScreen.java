package app.canopy.admin.ui;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Permission;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.Guard;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.Refusal;
import app.canopy.platform.feed.Topic;
import app.canopy.shell.Slot;
import app.canopy.ui.PlatformServices;
import app.canopy.ui.Screen;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.function.SerializableFunction;
import java.util.stream.Stream;

/** A page of the admin area, under links to the others that the user may open. */
public class AdminScreen extends Screen {
    public static final Slot<Tab> TABS = new Slot<>();

    /** The link to a page of the area, for those who have its permission. */
    public record Tab(Permission permission, String titleKey, String path) {}

    public AdminScreen(String titleKey) {
        super(titleKey);
        var tabs = Translations.name(styled("admin-tabs", new Nav()), "admin.area");
        TABS.fill(tabs, tab -> tabs.add(linkTo(tab, titleKey)));
        add(tabs);
    }

    /** Follows a topic, and gives {@code none} from the moment the user loses the permission to read it. */
    protected static <T> Provider whilePermitted(
            Context<T> context,
            Topic topic,
            T none,
            SerializableFunction<Provider.Inputs, T> read,
            Context<?>... needs) {
        return Provider.external(
                context,
                in -> {
                    try {
                        return read.apply(in);
                    } catch (Refusal noLonger) {
                        return none;
                    }
                },
                (in, changed) -> in.get(PlatformServices.CONTEXT).follow(topic, changed),
                Stream.concat(Stream.of(PlatformServices.CONTEXT, Auth.ID), Stream.of(needs))
                        .toArray(Context<?>[]::new));
    }

    private static Component linkTo(Tab tab, String currentKey) {
        var link = text(new Anchor(tab.path), tab.titleKey);
        link.getElement().setAttribute("aria-current", tab.titleKey.equals(currentKey) ? "page" : "false");
        return new Guard(tab.permission, link);
    }
}
