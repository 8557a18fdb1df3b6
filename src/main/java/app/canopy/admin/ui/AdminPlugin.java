package app.canopy.admin.ui;

import app.canopy.account.Permission;
import app.canopy.account.ui.Auth;
import app.canopy.account.ui.frame.AccountNav;
import app.canopy.admin.AdminReports;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.shell.HelpMenu;
import app.canopy.shell.NavItem;
import app.canopy.shell.Plugin;
import app.canopy.shell.Slot;
import java.util.List;

/** The admin area, the way to it, and the context inspector. */
@org.springframework.stereotype.Component
record AdminPlugin(AdminReports reports) implements Plugin {
    static final Context<AdminReports> REPORTS = Context.required("admin reports");

    @Override
    public List<Provider> providers() {
        return List.of(Provider.of(REPORTS, reports));
    }

    @Override
    public List<Slot.Part<?>> parts() {
        return List.of(
                AccountNav.LINKS.at(40, AdminPlugin::areaLink),
                AccountNav.LINKS.at(50, AdminPlugin::usersLink),
                HelpMenu.ITEMS.at(30, InspectorItem::new),
                AdminScreen.TABS.at(10, () -> new AdminScreen.Tab(Permission.READ_OVERVIEW, "admin.title", "admin")),
                AdminScreen.TABS.at(20, () -> new AdminScreen.Tab(Permission.READ_USERS, "users.title", "admin/users")),
                AdminScreen.TABS.at(
                        40, () -> new AdminScreen.Tab(Permission.READ_AUDIT_LOG, "audit.title", "admin/audit")));
    }

    private static NavItem areaLink() {
        var link = new NavItem("people", Message.of("admin.area"), "admin");
        link.setMatchNested(true);
        Auth.follow(link, Permission.READ_OVERVIEW, link::setVisible);
        return link;
    }

    /** For those who may see the users and no more of the area. */
    private static NavItem usersLink() {
        var link = new NavItem("people", Message.of("users.title"), "admin/users");
        Auth.USER.select(
                link,
                user -> user.filter(account -> account.hasPermission(Permission.READ_USERS)
                                && !account.hasPermission(Permission.READ_OVERVIEW))
                        .isPresent(),
                link::setVisible);
        return link;
    }
}
