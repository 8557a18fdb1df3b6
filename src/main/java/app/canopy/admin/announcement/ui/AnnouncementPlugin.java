package app.canopy.admin.announcement.ui;

import app.canopy.account.ui.frame.AccountNav;
import app.canopy.admin.announcement.Announcements;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.shell.MainLayout;
import app.canopy.shell.NavItem;
import app.canopy.shell.Plugin;
import app.canopy.shell.Slot;
import java.util.List;

/** Announcements: their link in the drawer, and the toast for a new one. */
@org.springframework.stereotype.Component
record AnnouncementPlugin(Announcements announcements) implements Plugin {
    static final Context<Announcements> SERVICE = Context.required("announcement service");

    @Override
    public List<Provider> providers() {
        return List.of(Provider.of(SERVICE, announcements));
    }

    @Override
    public List<Slot.Part<?>> parts() {
        return List.of(
                AccountNav.LINKS.at(10, () -> new NavItem("bell", Message.of("announcements.title"), "announcements")));
    }

    @Override
    public void setUpFrame(MainLayout frame) {
        LatestAnnouncement.install(frame);
    }
}
