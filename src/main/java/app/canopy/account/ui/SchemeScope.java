package app.canopy.account.ui;

import app.canopy.account.Scheme;
import app.canopy.context.ContextProvider;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Div;

/** Gives its content another colour scheme than the rest of the page. */
public final class SchemeScope extends ContextProvider<Scheme> {
    public SchemeScope(Scheme scheme, Component... content) {
        super(Appearance.SCHEME, scheme);
        // Aura works out its colours anew only on an element with this class.
        var surface = Css.styled("scheme-scope aura-accent-color", new Div(content));
        Appearance.SCHEME.watch(
                surface, current -> surface.getElement().setAttribute("data-scheme", Css.nameOf(current)));
        add(surface);
    }
}
