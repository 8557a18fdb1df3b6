package app.canopy.shell;

import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;

final class Brand extends Div {
    Brand() {
        addClassName("brand");
        add(Css.icon("canopy"), Translations.text(new Span(), "app.name"));
    }
}
