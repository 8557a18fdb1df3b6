package app.canopy.shell;

import app.canopy.platform.Message;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.component.sidenav.SideNavItem;

/** An entry of the drawer. */
public class NavItem extends SideNavItem {
    private final Span count = Css.styled("nav-count", new Span());
    private final Translated countText = Translated.in(count);
    private final Translated label = new Translated(this, this::setLabel);

    public NavItem(String icon, Message name, String path) {
        super("", path);
        setPrefixComponent(Css.icon(icon));
        setSuffixComponent(count);
        setName(name);
    }

    public final void setName(Message name) {
        label.show(name);
    }

    public final void setCount(int number) {
        setCountUpTo(number, Integer.MAX_VALUE);
    }

    public final void setCountUpTo(int number, int limit) {
        count.setVisible(number > 0);
        countText.show(number > limit ? "nav.moreThan" : "asTyped", Math.min(number, limit));
    }
}
