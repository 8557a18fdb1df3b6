package app.canopy.shell;

import static app.canopy.ui.widget.Css.styled;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;

/** The frame of the pages that need no account. */
@AnonymousAllowed
@ParentLayout(AppProviders.class)
public class GuestLayout extends Div implements RouterLayout {
    /** The controls at the end of the header. */
    public static final Slot<Component> HEADER = new Slot<>();

    public GuestLayout(Plugins plugins) {
        addClassName("guest");
        var header = styled("app-header", new Header(new Brand()));
        header.add(HEADER.create(plugins));
        add(header);
    }
}
