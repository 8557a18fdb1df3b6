package app.canopy.transfer.ui;

import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.shell.FeatureProviders;
import app.canopy.transfer.Exports;
import app.canopy.transfer.Imports;
import java.util.List;

/** The context through which views reach the import and export services. */
@org.springframework.stereotype.Component
record Transfers(Imports imports, Exports exports) implements FeatureProviders {

    static final Context<Transfers> CONTEXT = Context.required("transfers");

    @Override
    public List<Provider> providers() {
        return List.of(Provider.of(CONTEXT, this));
    }
}
