package app.canopy.context;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;

/** A composite around any content. */
final class Casing extends Composite<Component> {

    private final Component content;

    Casing(Component content) {
        this.content = content;
    }

    @Override
    protected Component initContent() {
        return content;
    }
}
