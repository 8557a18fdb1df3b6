package app.canopy.context.internal.tree;

import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.ComponentUtil;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.internal.StateNode;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A walk from a component up through everything that may provide to it: its parents, the composites around them, and
 * from an overlay on to its opener.
 */
public final class Ancestors {

    private static final int MAX_PORTALS = 100;

    private Component current;

    /** Null for a composite that has no content yet, and so no parent. */
    private @Nullable StateNode node;

    /** The outermost component of that node, which is another if a composite wraps the current one. */
    private @Nullable Component outermost;

    private @Nullable Scope scope;
    private @Nullable Portal lastPortal;
    private int portals;

    public Ancestors(Component start) {
        current = start;
        jumpTo(start);
    }

    /** The component and all of its ancestors, nearest first. */
    public static List<Component> of(Component start) {
        var walk = new Ancestors(start);
        var path = new ArrayList<Component>();
        do {
            path.add(walk.current);
        } while (walk.up());
        return path;
    }

    public Component current() {
        return current;
    }

    public @Nullable Scope scope() {
        return scope;
    }

    /** Moves one step up; false at the top. */
    public boolean up() {
        Portal portal = scope == null ? null : scope.portal();
        if (portal != null) {
            if (++portals > MAX_PORTALS) {
                throw new IllegalStateException("An overlay contains its own opener, so the search for a provider "
                        + "never ends. Give Context.portal an opener from outside " + Tree.describe(current) + ".");
            }
            lastPortal = portal;
            return jumpTo(portal.opener());
        }
        if (node == null) {
            return false;
        }
        if (outermost instanceof Composite<?> wrapper && !wrapper.equals(current)) {
            return moveTo(wrapperOf(current, wrapper));
        }
        for (StateNode parent = node.getParent(); parent != null; parent = parent.getParent()) {
            Component component = Tree.component(parent);
            if (component != null) {
                node = parent;
                outermost = component;
                return moveTo(
                        component instanceof Composite<?> composite
                                ? ComponentUtil.getInnermostComponent(composite)
                                : component);
            }
        }
        return resumeAboveRemovedOpener();
    }

    private boolean resumeAboveRemovedOpener() {
        Component survivor = lastPortal == null || Tree.isLive(current) ? null : lastPortal.nearestSurvivor();
        lastPortal = null;
        return survivor != null && jumpTo(survivor);
    }

    private static Component wrapperOf(Component content, Composite<?> outermost) {
        Composite<?> wrapper = outermost;
        while (!wrapper.getContent().equals(content) && wrapper.getContent() instanceof Composite<?> inner) {
            wrapper = inner;
        }
        return wrapper;
    }

    private static @Nullable StateNode nodeOf(Component component) {
        return Composites.isUnbuilt(component) ? null : Tree.node(component);
    }

    private boolean jumpTo(Component component) {
        node = nodeOf(component);
        outermost = node == null ? null : Tree.component(node);
        return moveTo(component);
    }

    private boolean moveTo(Component component) {
        current = component;
        scope = Scope.find(component);
        return true;
    }
}
