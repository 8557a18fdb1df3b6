package app.canopy.context.internal.tree;

import app.canopy.context.internal.Scheduler;
import app.canopy.context.internal.provider.Slot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import com.vaadin.flow.server.Command;
import com.vaadin.flow.shared.Registration;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Links an overlay to its opener. The opener refers back to the overlay only while the overlay is attached. */
public final class Portal implements Serializable {

    private final Component overlay;
    private Component opener;
    private List<Component> lastPath = List.of();
    private @Nullable Registration followingOpener;

    private Portal(Component opener, Component overlay) {
        this.opener = opener;
        this.overlay = overlay;
    }

    public static void open(Component opener, Component overlay) {
        if (Ancestors.of(opener).contains(overlay)) {
            throw new IllegalArgumentException(Tree.describe(opener) + " cannot be the opener of "
                    + Tree.describe(overlay) + ", because it is inside it. Pass the opener first, then the overlay.");
        }
        List<Component> pathBefore = Ancestors.of(overlay);
        Scope scope = Scope.on(overlay);
        Portal portal = scope.portal();
        if (portal == null) {
            portal = new Portal(opener, overlay);
            scope.setPortal(portal);
            AttachHook.on(overlay, portal.new OverlayMoved());
        }
        portal.opener = opener;
        portal.followOpener();
        portal.rebindConsumersOf(pathBefore);
    }

    Component opener() {
        return opener;
    }

    /** The nearest of the opener's last known ancestors that is still attached. */
    @Nullable
    Component nearestSurvivor() {
        return lastPath.stream()
                .filter(ancestor -> Tree.isLive(ancestor))
                .findFirst()
                .orElse(null);
    }

    private void followOpener() {
        if (followingOpener != null) {
            followingOpener.remove();
        }
        followingOpener = Tree.isLive(overlay) ? AttachHook.on(opener, new OpenerMoved()) : null;
        rememberPath();
    }

    private void rememberPath() {
        if (Tree.isLive(opener)) {
            lastPath = Ancestors.of(opener);
        }
    }

    private void rebindConsumersOf(List<Component> path) {
        UI ui = Tree.ui(overlay);
        if (ui == null || !Tree.isLive(overlay)) {
            return;
        }
        var slots = new ArrayList<>(Scope.on(ui).defaultSlots());
        path.stream()
                .flatMap(Portal::withPresentOpeners)
                .distinct()
                .map(Scope::find)
                .filter(Objects::nonNull)
                .forEach(scope -> slots.addAll(scope.slots()));
        Scheduler.of(overlay).batch(() -> slots.forEach(Slot::rebindFollowers));
    }

    /** The opener of an outer overlay may have moved since the path was taken, and this one's consumers with it. */
    private static Stream<Component> withPresentOpeners(Component ancestor) {
        Scope scope = Scope.find(ancestor);
        return scope == null || scope.portal() == null ? Stream.of(ancestor) : Ancestors.of(ancestor).stream();
    }

    private final class OverlayMoved implements Command {
        @Override
        public void execute() {
            followOpener();
        }
    }

    private final class OpenerMoved implements Command {
        @Override
        public void execute() {
            List<Component> pathBefore = lastPath;
            rememberPath();
            if (!pathBefore.equals(lastPath)) {
                rebindConsumersOf(pathBefore);
            }
        }
    }
}
