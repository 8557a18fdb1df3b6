package app.canopy.context;

import app.canopy.context.internal.NoBox;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.HasComponents;
import com.vaadin.flow.component.Tag;
import com.vaadin.flow.router.RouterLayout;
import java.util.List;

/**
 * Several providers as one flat list, in place of nesting. Each sees the ones before it, and the children see them all.
 * Like {@link ContextProvider}, it adds no box to the page and can be a route's parent layout.
 *
 * <pre>{@code
 * new ProviderStack(
 *         List.of(Provider.of(USER, user),
 *                 Provider.derived(GREETING, in -> "Hello, " + in.get(USER).name(), USER)),
 *         new Content());
 * }</pre>
 *
 * <p>Change a plain value later with {@code USER.provide(stack, other)}.
 */
@Tag(NoBox.TAG)
public class ProviderStack extends Component implements HasComponents, RouterLayout {

    /**
     * Creates the providers, outermost first, around {@code children}.
     *
     * @throws IllegalArgumentException if a provider needs a later one, or some need each other
     */
    public ProviderStack(List<Provider> providers, Component... children) {
        Provider.install(this, providers);
        NoBox.wrap(this, children);
    }
}
