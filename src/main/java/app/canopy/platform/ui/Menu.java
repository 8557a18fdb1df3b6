package app.canopy.platform.ui;

import app.canopy.context.Context;
import app.canopy.language.ui.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.contextmenu.ContextMenuPosition;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.function.SerializableRunnable;

/** A menu that opens from a button and sees that button's context. */
public final class Menu extends ContextMenu {
    public Menu(Component button) {
        super(button);
        setOpenOnClick(true);
        setPosition(ContextMenuPosition.BOTTOM_END);
        button.getElement().setAttribute("aria-haspopup", "menu");
        Context.portal(button, this);
    }

    public MenuItem item(String key, SerializableRunnable action) {
        MenuItem item = addItem("", click -> action.run());
        // Items are attached only while the menu is open, and must have their text by then.
        Translations.TEXTS.watch(getTarget(), texts -> item.setText(texts.get(key)));
        return item;
    }
}
