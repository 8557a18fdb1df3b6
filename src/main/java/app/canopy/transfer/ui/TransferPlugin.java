package app.canopy.transfer.ui;

import app.canopy.account.ui.frame.AccountNav;
import app.canopy.context.Provider;
import app.canopy.platform.Message;
import app.canopy.shell.NavItem;
import app.canopy.shell.Plugin;
import app.canopy.shell.Slot;
import java.util.List;

/** Import and export, and their link in the drawer. */
@org.springframework.stereotype.Component
record TransferPlugin(TransferServices services) implements Plugin {

    @Override
    public List<Provider> providers() {
        return List.of(Provider.of(TransferServices.CONTEXT, services));
    }

    @Override
    public List<Slot.Part<?>> parts() {
        return List.of(AccountNav.LINKS.at(20, () -> new NavItem("transfer", Message.of("nav.transfer"), "import")));
    }
}
