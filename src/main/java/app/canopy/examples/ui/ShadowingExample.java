package app.canopy.examples.ui;

import static app.canopy.ui.text.Translations.label;
import static app.canopy.ui.widget.Css.styled;

import app.canopy.context.Context;
import app.canopy.ui.text.Translated;
import com.vaadin.flow.component.checkbox.Checkbox;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.shared.Registration;

final class ShadowingExample extends Div {
    static final Context<String> COLOUR = Context.of("colour", "grey");

    private final Div inner = styled("example-box", new Div(swatch()));
    private final Div outer = styled("example-box", new Div(swatch(), inner));
    private Registration shadow = COLOUR.provide(inner, "orange");

    ShadowingExample() {
        COLOUR.provide(outer, "blue");
        var toggle = label(new Checkbox(true), "examples.shadowing.inner");
        toggle.addValueChangeListener(change -> {
            if (change.getValue()) {
                shadow = COLOUR.provide(inner, "orange");
            } else {
                shadow.remove();
            }
        });
        add(swatch(), outer, toggle);
    }

    private static Div swatch() {
        var swatch = styled("example-swatch", new Div());
        var name = Translated.in(swatch);
        COLOUR.watch(swatch, colour -> {
            name.show("examples.shadowing." + colour);
            swatch.getElement().setAttribute("data-colour", colour);
        });
        return swatch;
    }
}
