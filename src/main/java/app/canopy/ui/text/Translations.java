package app.canopy.ui.text;

import app.canopy.context.Context;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.HasLabel;
import com.vaadin.flow.component.HasText;

/** Ties a component's texts to the language context, so that they switch without a reload. */
public final class Translations {
    public static final Context<Texts> TEXTS = Context.of("language", new Texts(Language.ENGLISH));

    private Translations() {}

    public static <C extends Component & HasText> C text(C component, String key, Object... arguments) {
        TEXTS.watch(component, texts -> component.setText(texts.get(key, arguments)));
        return component;
    }

    public static <C extends Component & HasLabel> C label(C field, String key, Object... arguments) {
        TEXTS.watch(field, texts -> field.setLabel(texts.get(key, arguments)));
        return field;
    }

    /** Sets what a screen reader calls the component. */
    public static <C extends Component> C name(C component, String key, Object... arguments) {
        TEXTS.watch(component, texts -> {
            if (component instanceof HasAriaLabel labelled) {
                labelled.setAriaLabel(texts.get(key, arguments));
            } else {
                component.getElement().setAttribute("aria-label", texts.get(key, arguments));
            }
        });
        return component;
    }

    /** For a text that is gone before the language can change. */
    public static String now(Component from, String key, Object... arguments) {
        return TEXTS.read(from).get(key, arguments);
    }
}
