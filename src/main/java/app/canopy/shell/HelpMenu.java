package app.canopy.shell;

import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Menu;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.function.SerializableConsumer;
import java.util.ArrayList;
import java.util.List;

/** The help button of the header. */
public final class HelpMenu extends Div {
    /** Each adds its items whenever the menu opens. */
    public static final Slot<SerializableConsumer<Menu>> ITEMS = new Slot<>();

    private final List<SerializableConsumer<Menu>> items = new ArrayList<>();

    HelpMenu() {
        NativeButton button = Buttons.icon("help", "help", () -> {});
        add(button);
        new Menu(button, menu -> items.forEach(item -> item.accept(menu)));
        ITEMS.fill(this, items::add);
    }
}
