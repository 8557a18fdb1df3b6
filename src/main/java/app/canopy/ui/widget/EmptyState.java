package app.canopy.ui.widget;

import static app.canopy.ui.text.Translations.text;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;

/** Says why there is nothing to see, and what to do next. */
public final class EmptyState extends Div {
    /** Takes its texts from {@code key.title} and {@code key.hint}. */
    public EmptyState(String icon, String key, Component... actions) {
        addClassName("empty-state");
        add(Css.icon(icon), text(new H2(), key + ".title"), text(new Paragraph(), key + ".hint"));
        add(actions);
    }
}
