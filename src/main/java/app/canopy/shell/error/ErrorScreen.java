package app.canopy.shell.error;

import app.canopy.ui.Screen;
import app.canopy.ui.text.Translations;
import com.vaadin.flow.component.html.Anchor;
import com.vaadin.flow.component.html.Paragraph;

/** A page that could not be shown, and the way back. */
class ErrorScreen extends Screen {
    ErrorScreen(String key) {
        super(key + ".title");
        add(Translations.text(new Paragraph(), key + ".hint"), Translations.text(new Anchor("./"), "error.home"));
    }
}
