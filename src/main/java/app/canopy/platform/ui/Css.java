package app.canopy.platform.ui;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import java.util.Locale;

/** Puts a class from {@code frontend/styles} on a component, in the middle of an expression. */
public final class Css {
    private Css() {}

    public static <C extends Component> C styled(String classNames, C component) {
        component.addClassNames(classNames);
        return component;
    }

    /** The part of a class name or translation key that stands for a constant. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** A picture from {@code icons.css}, which screen readers skip. */
    public static Span icon(String name) {
        var icon = styled("icon icon-" + name, new Span());
        icon.getElement().setAttribute("aria-hidden", "true");
        return icon;
    }
}
