package app.canopy.account.ui;

import app.canopy.account.Scheme;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import com.vaadin.flow.component.Component;

/** The colour scheme context. */
public final class Appearance {
    public static final Context<Scheme> SCHEME = Context.of("scheme", Scheme.SYSTEM);

    /** What the operating system asks for, as the browser reports it. */
    public static final Context<Boolean> SYSTEM_IS_DARK = Context.of("system is dark", false);

    private Appearance() {}

    public static Provider provider() {
        return Provider.derived(SCHEME, in -> in.get(UserPreferences.CURRENT).scheme(), UserPreferences.CURRENT)
                .writable(
                        SCHEME,
                        (host, change) -> UserPreferences.CURRENT.update(
                                host, preferences -> preferences.withScheme(change.apply(preferences.scheme()))));
    }

    static boolean isDark(Component where) {
        Scheme scheme = SCHEME.read(where);
        return scheme == Scheme.DARK || (scheme == Scheme.SYSTEM && SYSTEM_IS_DARK.read(where));
    }
}
