package app.canopy.account.token.ui;

import app.canopy.account.token.PersonalTokens;
import app.canopy.account.ui.settings.SettingsView;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.shell.Plugin;
import app.canopy.shell.Slot;
import java.util.List;

/** Personal tokens, and their section of the settings. */
@org.springframework.stereotype.Component
record TokenPlugin(PersonalTokens tokens) implements Plugin {
    static final Context<PersonalTokens> SERVICE = Context.required("token service");

    @Override
    public List<Provider> providers() {
        return List.of(Provider.of(SERVICE, tokens));
    }

    @Override
    public List<Slot.Part<?>> parts() {
        return List.of(SettingsView.SECTIONS.at(10, TokensSection::new));
    }
}
