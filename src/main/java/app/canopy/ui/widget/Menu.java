package app.canopy.ui.widget;

import app.canopy.context.Context;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.contextmenu.ContextMenu;
import com.vaadin.flow.component.contextmenu.ContextMenuPosition;
import com.vaadin.flow.component.contextmenu.MenuItem;
import com.vaadin.flow.function.SerializableConsumer;
import com.vaadin.flow.function.SerializableRunnable;
import tools.jackson.databind.node.ObjectNode;

/** A menu that opens from a button and sees that button's context. Its items are made each time it opens. */
public final class Menu extends ContextMenu {
    /** Vaadin gives each item this attribute, which the role of a menu item does not allow. */
    private static final String DROP_ARIA_SELECTED = """
            const drop = () => this.removeAttribute('aria-selected');
            new MutationObserver(drop).observe(this, { attributeFilter: ['aria-selected'] });
            drop();""";

    private final SerializableConsumer<Menu> fill;

    public Menu(Component button, SerializableConsumer<Menu> fill) {
        super(button);
        this.fill = fill;
        setOpenOnClick(true);
        setPosition(ContextMenuPosition.BOTTOM_END);
        button.getElement().setAttribute("aria-haspopup", "menu");
        Context.portal(button, this);
    }

    public MenuItem item(String key, SerializableRunnable action) {
        MenuItem item = addItem(Translations.now(getTarget(), key), click -> action.run());
        item.getElement().executeJs(DROP_ARIA_SELECTED);
        return item;
    }

    @Override
    protected boolean onBeforeOpenMenu(ObjectNode eventDetail) {
        removeAll();
        fill.accept(this);
        return true;
    }
}
