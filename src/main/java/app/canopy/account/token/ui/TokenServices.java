package app.canopy.account.token.ui;

import app.canopy.account.token.PersonalTokens;
import app.canopy.context.Context;
import app.canopy.context.Provider;
import app.canopy.shell.FeatureProviders;
import java.util.List;

/** The context through which the settings reach personal tokens. */
@org.springframework.stereotype.Component
record TokenServices(PersonalTokens tokens) implements FeatureProviders {
    static final Context<PersonalTokens> CONTEXT = Context.required("token service");

    @Override
    public List<Provider> providers() {
        return List.of(Provider.of(CONTEXT, tokens));
    }
}
