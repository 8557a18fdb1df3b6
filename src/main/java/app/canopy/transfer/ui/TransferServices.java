package app.canopy.transfer.ui;

import app.canopy.context.Context;
import app.canopy.transfer.Exports;
import app.canopy.transfer.Imports;
import com.vaadin.flow.component.Component;

/** The context through which views reach imports and exports. */
@org.springframework.stereotype.Component
record TransferServices(Imports imports, Exports exports) {
    static final Context<TransferServices> CONTEXT = Context.required("transfer services");

    static TransferServices of(Component from) {
        return CONTEXT.read(from);
    }
}
