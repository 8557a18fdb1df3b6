package app.canopy.examples.ui;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.Scheme;
import app.canopy.account.ui.Appearance;
import app.canopy.account.ui.SchemeScope;
import app.canopy.context.Context;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Buttons;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.html.Div;

final class ThemesExample extends Div {
    // A SchemeScope is a ContextProvider of Appearance.SCHEME.
    private final SchemeScope first = new SchemeScope(Scheme.LIGHT, card());
    private final SchemeScope second = new SchemeScope(Scheme.DARK, card());

    ThemesExample() {
        add(first, second, Buttons.plain("examples.themes.swap", this::swap));
    }

    private void swap() {
        Scheme wasFirst = first.getValue();
        Context.batch(() -> {
            first.setValue(second.getValue());
            second.setValue(wasFirst);
        });
    }

    private static Div card() {
        var card = styled("example-card", new Div());
        var caption = Translated.in(card);
        Appearance.SCHEME.watch(card, scheme -> {
            caption.show("examples.themes." + Css.nameOf(scheme));
        });
        return card;
    }
}
