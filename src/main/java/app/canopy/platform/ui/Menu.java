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
    /** Vaadin gives each item this attribute, which the role of a menu item does not allow. */
    private static final String DROP_ARIA_SELECTED = """
            const drop = () => this.removeAttribute('aria-selected');
            new MutationObserver(drop).observe(this, { attributeFilter: ['aria-selected'] });
            drop();""";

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
        item.addAttachListener(attach -> item.getElement().executeJs(DROP_ARIA_SELECTED));
        return item;
    }
}
