package app.canopy.shell;

import app.canopy.context.Provider;
import java.util.List;

/**
 * A bean through which a feature joins every page, so that the shell names no feature.
 *
 * <p>Plug-ins are taken in the order of Spring's {@code @Order}. Only one whose contexts another's providers need has to
 * have an order.
 */
public interface Plugin {
    /** For every tab, a guest's too: the feature's services, and contexts that outlive a navigation. */
    default List<Provider> providers() {
        return List.of();
    }

    /** For the pages of a signed-in user. They may need anything from {@link #providers}. */
    default List<Provider> signedInProviders() {
        return List.of();
    }

    /** What the feature shows in the header, the drawer and other features' pages. */
    default List<Slot.Part<?>> parts() {
        return List.of();
    }

    /** The names of its files in {@code frontend/scripts}. */
    default List<String> scripts() {
        return List.of();
    }

    /** Called for each new tab, once every plug-in's providers are in place. */
    default void setUpTab(AppProviders root) {}

    /** Called for each frame of a signed-in user, once every plug-in's providers are in place. */
    default void setUpFrame(MainLayout frame) {}
}
