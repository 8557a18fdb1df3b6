package app.canopy.context.internal.tree;

import app.canopy.context.internal.ContextKey;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.dom.Element;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;

/** Works out why a provider was not found. */
public record Diagnosis(String cause, String fix) {

    private static final Set<String> OVERLAY_TAGS = Set.of(
            "vaadin-dialog",
            "vaadin-confirm-dialog",
            "vaadin-notification",
            "vaadin-popover",
            "vaadin-context-menu",
            "vaadin-login-overlay");

    public static String explain(ContextKey<?> context, Component asker) {
        List<Component> path = Ancestors.of(asker);
        Diagnosis diagnosis = of(context, asker, path);
        return "No provider of " + context + " was found for " + Tree.describe(asker) + "."
                + "\n  Searched: " + path.stream().map(Tree::describe).collect(Collectors.joining(" < "))
                + "\n  Likely cause: " + diagnosis.cause
                + "\n  Fix: " + diagnosis.fix;
    }

    private static Diagnosis of(ContextKey<?> context, Component asker, List<Component> path) {
        String name = Tree.describe(asker);
        Component overlay =
                path.stream().filter(Diagnosis::isUnlinkedOverlay).findFirst().orElse(null);
        UI ui = Tree.ui(asker);
        if (overlay != null) {
            return new Diagnosis(
                    name + " is inside an overlay (" + Tree.describe(overlay)
                            + "), which Vaadin attaches outside the providers of its opener.",
                    "call Context.portal(opener, overlay) before opening it.");
        }
        if (ui == null || !Tree.isLive(asker)) {
            return new Diagnosis(
                    name + " is not attached yet, or no longer, so its ancestors are unknown. A view is not attached "
                            + "in its constructor or in beforeEnter.",
                    "use watch or select, which wait for the attach, or read in onAttach or an event listener.");
        }
        Component elsewhere = Slots.in(ui).stream()
                .filter(slot -> slot.context.equals(context))
                .map(slot -> slot.host)
                .findFirst()
                .orElse(null);
        if (elsewhere == null) {
            return new Diagnosis(
                    "nothing on this page provides it. The provider may be in another route, or not written yet.",
                    "wrap " + name + " in a ContextProvider, or provide it in a parent layout that the routes share.");
        }
        if (Ancestors.of(elsewhere).contains(asker)) {
            return new Diagnosis(
                    "the providers are in the wrong order: the one on " + Tree.describe(elsewhere)
                            + " comes after or below " + name + ", and values only flow down.",
                    "move the provider of " + context + " above whatever needs it.");
        }
        return new Diagnosis(
                "the provider on " + Tree.describe(elsewhere) + " is a sibling or in another branch, not an ancestor.",
                "add " + name + " inside that provider, or move the provider up to a common parent.");
    }

    /** Vaadin attaches an overlay to the UI, or to the modal overlay that is open. */
    private static boolean isUnlinkedOverlay(Component component) {
        Scope scope = Scope.find(component);
        if (Composites.isUnbuilt(component) || !isOverlay(component) || (scope != null && scope.portal() != null)) {
            return false;
        }
        return component
                .getParent()
                .map(parent -> parent instanceof UI
                        || (isOverlay(parent) && !parent.getElement().equals(component.getElement())))
                .orElse(true);
    }

    private static boolean isOverlay(Component component) {
        Element element = component.getElement();
        return !element.isTextNode() && OVERLAY_TAGS.contains(element.getTag());
    }
}
