package app.canopy.context.internal.tree;

import static java.util.Objects.requireNonNull;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.internal.StateNode;
import com.vaadin.flow.internal.StateTree;
import com.vaadin.flow.internal.nodefeature.ComponentMapping;
import com.vaadin.flow.server.VaadinSession;
import org.jspecify.annotations.Nullable;

/** What the library asks of Vaadin's state tree. Every answer takes constant time. */
public final class Tree {

    private Tree() {}

    public static StateNode node(Component component) {
        return component.getElement().getNode();
    }

    /** Unlike {@code isAttached}, this is already false while detach listeners run. */
    public static boolean isLive(Component component) {
        return !Composites.isUnbuilt(component) && isLive(node(component));
    }

    public static boolean isLive(StateNode node) {
        return node.getOwner() instanceof StateTree tree && tree.hasNode(node);
    }

    /** The UI that the component is in, or was last in. */
    public static @Nullable UI ui(Component component) {
        return !Composites.isUnbuilt(component) && node(component).getOwner() instanceof StateTree tree
                ? tree.getUI()
                : null;
    }

    public static @Nullable VaadinSession session(Component component) {
        UI ui = ui(component);
        return ui == null ? null : ui.getSession();
    }

    /** The outermost component of a node: a {@link Composite} shares its node with its content. */
    static @Nullable Component component(StateNode node) {
        return node.hasFeature(ComponentMapping.class)
                ? ComponentMapping.getComponent(node).orElse(null)
                : null;
    }

    public static String describe(Component component) {
        Class<?> type = component.getClass();
        String name = (type.isAnonymousClass() ? requireNonNull(type.getSuperclass()) : type).getSimpleName();
        return Composites.isUnbuilt(component)
                ? name
                : component.getId().map(id -> name + "#" + id).orElse(name);
    }
}
