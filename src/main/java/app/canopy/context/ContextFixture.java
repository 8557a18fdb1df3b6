package app.canopy.context;

import app.canopy.context.internal.tree.Tree;
import com.vaadin.flow.component.Component;
import com.vaadin.flow.component.UI;
import java.util.List;

/**
 * Mounts one component under chosen providers in a test, like the {@code renderWithProviders} of React tests. It needs a
 * current UI, as Karibu's {@code MockVaadin.setup()} makes, and no routes or Spring.
 *
 * <pre>{@code
 * var fixture = ContextFixture.renderWithProviders(new Greeting(), Provider.of(USER, "Ada"));
 * _get(Span.class, spec -> spec.withText("Hello, Ada"));
 *
 * fixture.set(USER, "Grace");
 * _get(Span.class, spec -> spec.withText("Hello, Grace"));
 * }</pre>
 *
 * @param <C> the mounted component's type
 */
public final class ContextFixture<C extends Component> implements AutoCloseable {

    private final C component;
    private final ProviderStack stack;

    private ContextFixture(C component, ProviderStack stack) {
        this.component = component;
        this.stack = stack;
    }

    /**
     * Adds {@code component} to the current UI, below {@code providers}, outermost first.
     *
     * @throws IllegalStateException if there is no current UI
     * @throws IllegalArgumentException if a provider needs a later one
     * @throws MissingContextException if the component follows a required context that is not provided
     */
    public static <C extends Component> ContextFixture<C> renderWithProviders(C component, Provider... providers) {
        UI ui = UI.getCurrent();
        if (ui == null) {
            throw new IllegalStateException("There is no current UI to mount " + Tree.describe(component)
                    + " in. With Karibu, call MockVaadin.setup() before each test.");
        }
        var stack = new ProviderStack(List.of(providers), component);
        ui.add(stack);
        return new ContextFixture<>(component, stack);
    }

    /** Returns the mounted component. */
    public C component() {
        return component;
    }

    /**
     * Gives the component another value of {@code context}; its consumers have run when this returns. The value takes the
     * place of whatever was provided, so it can also put an async context or a store's state into a chosen state.
     */
    public <T> void set(Context<T> context, T value) {
        context.provide(stack, value);
    }

    /** Removes the component and its providers from the UI, as leaving its page would. Harmless to repeat. */
    @Override
    public void close() {
        stack.removeFromParent();
    }
}
