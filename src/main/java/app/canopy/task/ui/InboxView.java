package app.canopy.task.ui;

import app.canopy.shell.MainLayout;
import app.canopy.shell.Screen;
import com.vaadin.flow.router.Route;
import jakarta.annotation.security.PermitAll;

@PermitAll
@Route(value = "", layout = MainLayout.class)
public class InboxView extends Screen {
    public InboxView() {
        super("inbox");
    }
}
