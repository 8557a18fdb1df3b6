package app.canopy.account.ui;

import app.canopy.account.Scheme;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.button.ButtonVariant;

/** Switches to the opposite of what is on screen. */
public final class DarkModeToggle extends Button {
    public DarkModeToggle() {
        addClassName("header-button");
        addThemeVariants(ButtonVariant.TERTIARY);
        Translations.name(this, "appearance.toggle");
        Appearance.SCHEME.watch(this, scheme -> showState());
        Appearance.SYSTEM_IS_DARK.watch(this, dark -> showState());
        addClickListener(click -> Appearance.SCHEME.set(this, Appearance.isDark(this) ? Scheme.LIGHT : Scheme.DARK));
    }

    private void showState() {
        boolean dark = Appearance.isDark(this);
        setIcon(Css.icon(dark ? "sun" : "moon"));
        getElement().setAttribute("aria-pressed", String.valueOf(dark));
    }
}
