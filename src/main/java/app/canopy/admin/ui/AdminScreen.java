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
import app.canopy.shell.Services;
import app.canopy.ui.Screen;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Nav;
import com.vaadin.flow.function.SerializableFunction;
import java.util.stream.Stream;

/** A page of the admin area, under links to the others that the user may open. */
public class AdminScreen extends Screen {
    public AdminScreen(String titleKey) {
        super(titleKey);
        add(Translations.name(
                styled(
                        "admin-tabs",
                        new Nav(
                                tab(Permission.READ_OVERVIEW, "admin.title", "admin", titleKey),
                                tab(Permission.READ_USERS, "users.title", "admin/users", titleKey),
                                tab(Permission.MANAGE_FLAGS, "flags.title", "admin/flags", titleKey),
                                tab(Permission.READ_AUDIT_LOG, "audit.title", "admin/audit", titleKey),
                                tab(Permission.MANAGE_BACKUPS, "backups.title", "admin/backups", titleKey))),
                "admin.area"));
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
                (in, changed) -> in.get(Services.CONTEXT).follow(topic, changed),
                Stream.concat(Stream.of(Services.CONTEXT, Auth.ID), Stream.of(needs))
                        .toArray(Context<?>[]::new));
    }

    private static Component tab(Permission permission, String key, String path, String currentKey) {
        var link = text(new Anchor(path), key);
        link.getElement().setAttribute("aria-current", key.equals(currentKey) ? "page" : "false");
        return new Guard(permission, link);
    }
}
