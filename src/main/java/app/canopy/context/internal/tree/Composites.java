package app.canopy.context.internal.tree;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a {@link Composite} has built its content. Vaadin has no way to ask: every getter builds it, too early if
 * called from a constructor, and throws if called from {@code initContent}.
 */
final class Composites {

    private static final @Nullable VarHandle CONTENT = findContentField();

    private Composites() {}

    static boolean isUnbuilt(Component component) {
        return component instanceof Composite<?> composite && CONTENT != null && CONTENT.get(composite) == null;
    }

    /** Null if Vaadin hides the field; subscribing then builds the content, as Vaadin's own effects do. */
    private static @Nullable VarHandle findContentField() {
        try {
            return MethodHandles.privateLookupIn(Composite.class, MethodHandles.lookup())
                    .findVarHandle(Composite.class, "content", Component.class);
        } catch (ReflectiveOperationException hidden) {
            return null;
        }
    }
}
