package app.canopy.ui.widget;

import com.vaadin.flow.component.Component;

/** Focus that the user has not asked for. */
public final class Focus {
    private Focus() {}

    /** Does nothing on a touch screen, where the keyboard would rise over what the user came to see. */
    public static void offer(Component field) {
        field.getElement().executeJs("if (!matchMedia('(pointer: coarse)').matches) setTimeout(() => this.focus())");
    }
}
