package app.canopy.context.support;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;

/** A composite around any content. */
public final class Casing extends Composite<Component> {

    private final Component content;

    public Casing(Component content) {
        this.content = content;
    }

    @Override
    protected Component initContent() {
        return content;
    }
}
