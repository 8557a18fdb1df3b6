package app.canopy.transfer.ui;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.platform.Message;
import app.canopy.ui.text.Translated;
import app.canopy.ui.widget.Buttons;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.component.html.Div;
import com.vaadin.flow.component.html.H2;
import com.vaadin.flow.component.html.Paragraph;
import com.vaadin.flow.component.html.Section;
import com.vaadin.flow.component.html.Span;
import com.vaadin.flow.function.SerializableFunction;
import java.util.Optional;

/** The frame of a step. Its heading takes the focus, since the button that led here has just left the page. */
abstract class StepPanel extends Section {

    final Translated heading;

    StepPanel(String headingKey, Object... arguments) {
        addClassName("wizard-step");
        var title = new H2();
        title.getElement().setAttribute("tabindex", "-1");
        title.addAttachListener(
                attach -> title.getElement().executeJs("if (document.activeElement === document.body) this.focus()"));
        heading = Translated.in(title);
        heading.show(headingKey, arguments);
        add(title);
    }

    final WizardActions actions() {
        return WizardActions.from(this);
    }

    final void go(Step step) {
        Wizard.STORE.dispatch(this, new Wizard.Went(step));
    }

    final Button back(Step to) {
        return Buttons.plain("import.back", () -> go(to));
    }

    static Component buttons(Component... buttons) {
        return styled("wizard-buttons", new Div(buttons));
    }

    /** The region stays on the page while it is empty, or a screen reader would miss what appears in it. */
    static Component problem(SerializableFunction<Wizard, Optional<Message>> which) {
        var region = styled("wizard-problem", new Paragraph());
        region.getElement().setAttribute("role", "alert");
        var shown = Translated.in(region);
        Wizard.STATE.select(region, which, message -> shown.show(message.orElse(Message.of("asTyped", ""))));
        return region;
    }

    static Component reading() {
        var status = styled("secondary", new Span());
        status.getElement().setAttribute("role", "status");
        var shown = Translated.in(status);
        Wizard.STATE.select(
                status,
                wizard -> wizard.findings().isBusy(),
                busy -> shown.show(busy ? Message.of("import.reading") : Message.of("asTyped", "")));
        return status;
    }
}
