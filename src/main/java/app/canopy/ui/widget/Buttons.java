package app.canopy.ui.widget;

import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;
import com.vaadin.flow.component.html.NativeButton;
import com.vaadin.flow.function.SerializableRunnable;

/** The kinds of button, each with a text that follows the language. */
public final class Buttons {
    static final String DESTRUCTIVE = "destructive";

    private Buttons() {}

    public static Button plain(String key, SerializableRunnable action) {
        return Translations.text(new Button("", click -> action.run()), key);
    }

    public static Button primary(String key, SerializableRunnable action) {
        Button button = plain(key, action);
        button.addThemeVariants(ButtonVariant.PRIMARY);
        return button;
    }

    /** Marks the primary button of a dialog as one that cannot be undone. */
    public static Button destructive(Button primary) {
        primary.addThemeName(DESTRUCTIVE);
        return primary;
    }

    public static Button quiet(String key, SerializableRunnable action) {
        Button button = plain(key, action);
        button.addThemeVariants(ButtonVariant.TERTIARY);
        return button;
    }

    /** Shows only an icon; the text is its name and its tooltip. */
    public static NativeButton icon(String icon, String key, SerializableRunnable action) {
        NativeButton button = unnamed(icon, action);
        Translations.TEXTS.watch(button, texts -> name(button, texts.get(key)));
        return button;
    }

    /** For an owner that names many buttons from one subscription. */
    public static NativeButton unnamed(String icon, SerializableRunnable action) {
        return Css.styled("icon-button icon-" + icon, new IconButton(action));
    }

    public static void name(NativeButton button, String name) {
        button.setAriaLabel(name);
        button.setTitle(name);
    }
}
