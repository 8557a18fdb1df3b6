package app.canopy.context.internal.tree;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Tells whether a {@link Composite} has built its content. Vaadin has no way to ask: every getter builds it, too early if
 * called from a constructor, and throws if called from {@code initContent}.
 */
public final class Composites {

    private static final @Nullable VarHandle CONTENT = contentOf(Composite.class);

    private Composites() {}

    static boolean isUnbuilt(Component component) {
        return component instanceof Composite<?> composite && require(CONTENT).get(composite) == null;
    }

    /** The one field that holds a component, whatever its name; null if there is no telling, or no access. */
    public static @Nullable VarHandle contentOf(Class<?> composite) {
        List<Field> candidates = Stream.of(composite.getDeclaredFields())
                .filter(field -> !Modifier.isStatic(field.getModifiers()))
                .filter(field -> Component.class.isAssignableFrom(field.getType()))
                .toList();
        try {
            return candidates.size() == 1
                    ? MethodHandles.privateLookupIn(composite, MethodHandles.lookup())
                            .unreflectVarHandle(candidates.getFirst())
                    : null;
        } catch (IllegalAccessException closed) {
            return null;
        }
    }

    public static VarHandle require(@Nullable VarHandle content) {
        if (content == null) {
            throw new IllegalStateException("With this version of Vaadin, the context library cannot tell whether a "
                    + "Composite has built its content, and asking would run initContent in mid-constructor. Update "
                    + "the library; on the module path, open com.vaadin.flow.component to app.canopy.context.");
        }
        return content;
    }
}
