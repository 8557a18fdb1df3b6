package app.canopy.admin.backup.ui;

import app.canopy.account.Permission;
import app.canopy.admin.backup.Backups;
import app.canopy.admin.ui.AdminScreen;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.shell.Plugin;
import app.canopy.shell.Slot;
import java.util.List;

/** Backups, and their tab in the admin area. */
@org.springframework.stereotype.Component
record BackupPlugin(Backups backups) implements Plugin {
    static final Context<Backups> SERVICE = Context.required("backup service");

    @Override
    public List<Provider> providers() {
        return List.of(Provider.of(SERVICE, backups));
    }

    @Override
    public List<Slot.Part<?>> parts() {
        return List.of(AdminScreen.TABS.at(
                50, () -> new AdminScreen.Tab(Permission.MANAGE_BACKUPS, "backups.title", "admin/backups")));
    }
}
