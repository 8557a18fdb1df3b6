package app.canopy.ui.widget;

import static app.canopy.ui.widget.Css.styled;

import app.canopy.platform.Refusal;
import app.canopy.ui.text.Translated;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Focusable;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.HasValidation;
import com.vaadin.flow.component.HasValue;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.component.button.Button;
import com.vaadin.flow.dom.Element;
import com.vaadin.flow.function.SerializableRunnable;
import java.io.Serializable;
import java.util.LinkedHashMap;
import java.util.Map;

/** A real form, so that Enter submits and password managers see it. A refusal is shown at the field it concerns. */
@Tag("form")
public final class Form extends Component implements HasComponents {
    private final Map<String, Problem> problems = new LinkedHashMap<>();
    private final SerializableRunnable action;

    public Form(SerializableRunnable action) {
        this.action = action;
        addClassName("form");
        getElement().setAttribute("novalidate", true);
        getElement().addEventListener("submit", event -> submit()).preventDefault();
        // Browsers submit on Enter only if the form has a native button.
        getElement().appendChild(new Element("button").setAttribute("hidden", true));
    }

    /** Adds a field that shows the refusals whose key starts with {@code keyPrefix}. */
    public <F extends Component & HasValidation & HasValue<?, ?> & Focusable<?>> void addField(
            String keyPrefix, F field) {
        problems.put(keyPrefix, new Problem(field, field, new Translated(field, field::setErrorMessage)));
        field.setManualValidation(true);
        field.addValueChangeListener(change -> field.setInvalid(false));
        add(field);
    }

    public Button submitButton(String key) {
        return styled("form-submit", Buttons.primary(key, this::submit));
    }

    private void submit() {
        problems.values().forEach(problem -> problem.field.setInvalid(false));
        try {
            action.run();
        } catch (Refusal refusal) {
            Problem problem = problems.entrySet().stream()
                    .filter(entry -> refusal.reason().key().startsWith(entry.getKey()))
                    .map(Map.Entry::getValue)
                    .findFirst()
                    .orElseThrow(() -> refusal);
            problem.text.show(refusal.reason());
            problem.field.setInvalid(true);
            problem.focusable.focus();
        }
    }

    private record Problem(HasValidation field, Focusable<?> focusable, Translated text) implements Serializable {}
}
