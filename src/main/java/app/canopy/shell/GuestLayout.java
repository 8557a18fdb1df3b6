package app.canopy.shell;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.account.ui.DarkModeToggle;
import app.canopy.account.ui.LanguageChoice;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Css;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.Header;
import com.vaadin.flow.router.ParentLayout;
import com.vaadin.flow.router.RouterLayout;
import com.vaadin.flow.server.auth.AnonymousAllowed;

/** The frame of the pages that need no account. */
@AnonymousAllowed
@ParentLayout(AppProviders.class)
public class GuestLayout extends Div implements RouterLayout {
    public GuestLayout() {
        addClassName("guest");
        var language = Translations.name(styled("language-choice", LanguageChoice.create()), "settings.language");
        language.setPrefixComponent(Css.icon("globe"));
        add(styled("app-header", new Header(new Brand(), language, new DarkModeToggle())));
    }
}
