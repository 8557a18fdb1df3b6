package app.canopy.context.internal.tree;

import app.canopy.context.internal.provider.Slot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.Composite;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.internal.StateNode;
import java.util.ArrayList;
import java.util.List;

/** Lists the providers on a page by visiting all of it, for error messages and the inspector. */
public final class Slots {

    private Slots() {}

    /** Outermost first, in the order of the page. */
    public static List<Slot<?>> in(UI ui) {
        var found = new ArrayList<Slot<?>>();
        collect(Tree.node(ui), found);
        return found;
    }

    private static void collect(StateNode node, List<Slot<?>> found) {
        Component component = Tree.component(node);
        while (component != null) {
            Scope scope = Scope.find(component);
            if (scope != null) {
                found.addAll(scope.slots());
            }
            component = component instanceof Composite<?> composite ? composite.getContent() : null;
        }
        node.forEachChild(child -> collect(child, found));
    }
}
