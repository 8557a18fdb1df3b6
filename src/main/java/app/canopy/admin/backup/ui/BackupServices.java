package app.canopy.admin.backup.ui;

import app.canopy.admin.backup.Backups;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.shell.FeatureProviders;
import java.util.List;

/** The context through which the page reaches the backups. */
@org.springframework.stereotype.Component
record BackupServices(Backups backups) implements FeatureProviders {
    static final Context<Backups> CONTEXT = Context.required("backup service");

    @Override
    public List<Provider> providers() {
        return List.of(Provider.of(CONTEXT, backups));
    }
}
