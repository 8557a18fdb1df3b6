package app.canopy.shell;

import app.canopy.language.ui.Translations;
import app.canopy.platform.ui.Css;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Span;

final class Brand extends Div {
    Brand() {
        addClassName("brand");
        add(Css.icon("canopy"), Translations.text(new Span(), "app.name"));
    }
}
