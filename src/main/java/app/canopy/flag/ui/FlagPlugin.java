package app.canopy.flag.ui;

import app.canopy.account.Permission;
import app.canopy.admin.ui.AdminScreen;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.flag.FlagService;
import app.canopy.shell.Plugin;
import app.canopy.shell.Slot;
import java.util.List;
import org.springframework.core.annotation.Order;

/** The user's flags, which other features' providers need, and their tab in the admin area. */
@org.springframework.stereotype.Component
@Order(10)
record FlagPlugin(FlagService flags) implements Plugin {
    static final Context<FlagService> SERVICE = Context.required("flag service");

    @Override
    public List<Provider> providers() {
        return List.of(Provider.of(SERVICE, flags), FeatureFlags.provider());
    }

    @Override
    public List<Slot.Part<?>> parts() {
        return List.of(AdminScreen.TABS.at(
                30, () -> new AdminScreen.Tab(Permission.MANAGE_FLAGS, "flags.title", "admin/flags")));
    }
}
