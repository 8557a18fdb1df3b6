package app.canopy.shell;

import app.canopy.context.Provider;
import java.util.List;

/** A bean through which a feature adds to the provider stack, typically a context for services that only it uses. */
public interface FeatureProviders {
    List<Provider> providers();
}
