package app.canopy.ui.widget;

import com.vaadin.flow.component.ClickEvent;
import com.vaadin.flow.component.ComponentEvent;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.function.SerializableRunnable;

/** A button that asks the browser for nothing but the click. Its place and its keys would cost 2 KB for each button. */
final class IconButton extends NativeButton {

    private final SerializableRunnable action;

    IconButton(SerializableRunnable action) {
        this.action = action;
        getElement().setAttribute("type", "button");
        getElement().addEventListener("click", click -> action.run());
    }

    /** This is how a click made on the server arrives, such as Karibu's. */
    @Override
    protected void fireEvent(ComponentEvent<?> event) {
        if (event instanceof ClickEvent<?>) {
            action.run();
        }
        super.fireEvent(event);
    }
}
