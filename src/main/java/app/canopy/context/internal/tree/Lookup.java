package app.canopy.context.internal.tree;

import app.canopy.context.internal.ContextKey;
import app.canopy.context.internal.provider.DefaultSlot;
import app.canopy.context.internal.provider.Slot;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** Finds the nearest provider of a context. */
public final class Lookup {

    private Lookup() {}

    public static <T> @Nullable Slot<T> provider(ContextKey<T> context, Component from) {
        var walk = new Ancestors(from);
        Slot<T> own = in(walk.scope(), context);
        return own != null ? own : above(walk, context);
    }

    /** The slot that a consumer on {@code from} follows: a provider's, or the one that stands in for none. */
    public static <T> Slot<T> slot(ContextKey<T> context, Component from) {
        return orDefault(provider(context, from), context, from);
    }

    /** The nearest provider that {@code accepts} takes, looking past any others. */
    public static <T> @Nullable Slot<T> provider(ContextKey<T> context, Component from, Predicate<Slot<T>> accepts) {
        var walk = new Ancestors(from);
        do {
            Scope scope = walk.scope();
            Slot<T> slot = scope == null ? null : scope.newest(context, accepts);
            if (slot != null) {
                return slot;
            }
        } while (walk.up());
        return null;
    }

    /** The slot that feeds a computed provider. */
    public static <T> Slot<T> source(ContextKey<T> context, Slot<?> needer) {
        Slot<T> own = Scope.on(needer.host).sourceFor(context, needer);
        return orDefault(own != null ? own : above(new Ancestors(needer.host), context), context, needer.host);
    }

    private static <T> @Nullable Slot<T> above(Ancestors walk, ContextKey<T> context) {
        while (walk.up()) {
            Slot<T> slot = in(walk.scope(), context);
            if (slot != null) {
                return slot;
            }
        }
        return null;
    }

    private static <T> @Nullable Slot<T> in(@Nullable Scope scope, ContextKey<T> context) {
        return scope == null ? null : scope.newest(context);
    }

    private static <T> Slot<T> orDefault(@Nullable Slot<T> found, ContextKey<T> context, Component from) {
        if (found != null) {
            return found;
        }
        UI ui = Tree.ui(from);
        return ui == null ? new DefaultSlot<>(context, from) : Scope.on(ui).defaultSlot(context);
    }
}
