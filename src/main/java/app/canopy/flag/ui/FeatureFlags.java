package app.canopy.flag.ui;

import app.canopy.account.ui.Auth;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.flag.Flag;
import app.canopy.flag.FlagService;
import app.canopy.flag.Flags;
import app.canopy.ui.PlatformServices;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.function.SerializableConsumer;

/** The flags context. It needs the whole account, since a change of role can change the flags. */
public final class FeatureFlags {
    public static final Context<Flags> CONTEXT = Context.of("flags", Flags.NONE);

    private FeatureFlags() {}

    public static Provider provider() {
        return Provider.external(
                CONTEXT,
                in -> in.get(Auth.USER)
                        .map(user -> in.get(FlagPlugin.SERVICE).own(user.id()))
                        .orElse(Flags.NONE),
                (in, changed) -> in.get(PlatformServices.CONTEXT).follow(FlagService.TOPIC, changed),
                FlagPlugin.SERVICE,
                PlatformServices.CONTEXT,
                Auth.USER);
    }

    public static void follow(Component owner, Flag flag, SerializableConsumer<Boolean> onChange) {
        CONTEXT.select(owner, flags -> flags.isEnabled(flag), onChange);
    }
}
