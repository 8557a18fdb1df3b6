package app.canopy.ui.widget;

import static app.canopy.ui.text.Translations.text;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Aside;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.function.SerializableRunnable;

/** A panel at the side of the page, which fills the screen on a phone. Escape closes it. */
public class SidePanel extends Aside {
    public SidePanel(String titleKey, SerializableRunnable close, Component... content) {
        addClassName("side-panel");
        getElement().setAttribute("tabindex", "-1");
        Translations.name(this, titleKey);
        add(styled(
                "side-panel-top",
                new Div(text(new H2(), titleKey), styled("side-panel-close", Buttons.icon("close", "close", close)))));
        add(content);
        addAttachListener(attach -> getElement().callJsFunction("focus"));
    }
}
