package app.canopy.context.internal.inspector;

import app.canopy.context.ContextConsumer;
import app.canopy.context.ContextProvider;
import app.canopy.context.ProviderStack;
import app.canopy.context.Suspense;
import app.canopy.context.internal.tree.Ancestors;
import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.util.Set;

/** Names a component so that a developer can find it in the source: a bare "Span" could be anywhere. */
final class InspectorNames {

    private static final Set<Class<?>> WRAPPERS =
            Set.of(ContextProvider.class, ProviderStack.class, ContextConsumer.class, Suspense.class);

    private InspectorNames() {}

    static String of(Component component) {
        String name = Tree.describe(component);
        return Ancestors.of(component).stream()
                .filter(ancestor -> !isStock(ancestor))
                .findFirst()
                .filter(own -> !own.equals(component))
                .map(own -> Tree.describe(own) + " › " + name)
                .orElse(name);
    }

    private static boolean isStock(Component component) {
        return component instanceof UI
                || WRAPPERS.contains(component.getClass())
                || component.getClass().getName().startsWith("com.vaadin.");
    }
}
