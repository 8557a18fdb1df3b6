package app.canopy.ui.widget;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.html.Span;
import java.util.Locale;
import java.util.regex.Pattern;

/** Puts a class from {@code frontend/styles} on a component, in the middle of an expression. */
public final class Css {
    private static final Pattern SPACE = Pattern.compile(" ");

    private Css() {}

    public static <C extends Component> C styled(String classNames, C component) {
        for (String name : SPACE.splitAsStream(classNames).toList()) {
            // Every row of every tab would otherwise hold its own copies.
            component.addClassName(name.intern());
        }
        return component;
    }

    /** The part of a class name or translation key that stands for a constant. */
    public static String nameOf(Enum<?> constant) {
        return constant.name().toLowerCase(Locale.ROOT).replace('_', '-').intern();
    }

    /** A picture from {@code icons.css}, which screen readers skip. */
    public static Span icon(String name) {
        var icon = styled("icon icon-" + name, new Span());
        icon.getElement().setAttribute("aria-hidden", "true");
        return icon;
    }
}
