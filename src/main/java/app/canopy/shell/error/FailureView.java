package app.canopy.shell.error;

import app.canopy.platform.Message;
import app.canopy.platform.db.Fault;
import app.canopy.platform.language.Language;
import app.canopy.platform.language.Texts;
import app.canopy.ui.Failures;
import app.canopy.ui.Screen;
import app.canopy.ui.text.Translated;
import app.canopy.ui.text.Translations;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.router.BeforeEnterEvent;
import com.vaadin.flow.router.ErrorParameter;
import com.vaadin.flow.router.HasErrorParameter;
import com.vaadin.flow.server.HttpStatusCode;
import com.vaadin.flow.server.auth.AnonymousAllowed;
import java.util.List;

/** Shown when opening a page throws. It has no layout, since a layout may be what failed. */
@AnonymousAllowed
public class FailureView extends Screen implements HasErrorParameter<Exception> {
    private final Paragraph reason = new Paragraph();
    private final Translated reasonText = Translated.in(reason);

    public FailureView() {
        super("system.error.title");
        add(reason, Buttons.primary("retry", () -> UI.getCurrent().getPage().reload()));
    }

    @Override
    public int setErrorParameter(BeforeEnterEvent event, ErrorParameter<Exception> parameter) {
        Translations.TEXTS.provide(
                this, new Texts(Language.bestFor(List.of(event.getUI().getLocale()))));
        Message why = Failures.explain(parameter.getCaughtException());
        reasonText.show(why);
        if (why.equals(Fault.UNREACHABLE.reason())) {
            getElement().executeJs("Canopy.reloadWhenHealthy(this)");
            return HttpStatusCode.SERVICE_UNAVAILABLE.getCode();
        }
        return HttpStatusCode.INTERNAL_SERVER_ERROR.getCode();
    }
}
