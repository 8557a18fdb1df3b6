package app.canopy.task.ui.row;

import com.vaadin.flow.component.AbstractSinglePropertyField;
import com.vaadin.flow.component.HasAriaLabel;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.function.SerializableConsumer;

/**
 * The browser's own checkbox. Vaadin's takes three times the memory in each row, and answers every pushed change with a
 * request.
 */
@Tag(Tag.INPUT)
public final class TickBox extends AbstractSinglePropertyField<TickBox, Boolean> implements HasAriaLabel {

    TickBox(String className, SerializableConsumer<Boolean> onClick) {
        super("checked", false, false);
        setSynchronizedEvent("change");
        getElement().setAttribute("type", "checkbox");
        addClassName(className);
        addValueChangeListener(change -> {
            if (change.isFromClient()) {
                onClick.accept(change.getValue());
            }
        });
    }
}
