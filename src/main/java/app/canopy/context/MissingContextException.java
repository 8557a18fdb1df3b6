package app.canopy.context;

/**
 * A component asked for a {@linkplain Context#required required} context that nothing above it provides. The message
 * names the context and the component, lists where the search went, and gives the likely cause and its fix:
 *
 * <pre>
 * No provider of context "user" was found for Greeting.
 *   Searched: Greeting &lt; Dialog &lt; UI
 *   Likely cause: Greeting is inside an overlay (Dialog), which Vaadin attaches outside the providers of its opener.
 *   Fix: call Context.portal(opener, overlay) before opening it.
 * </pre>
 */
public final class MissingContextException extends IllegalStateException {

    MissingContextException(String message) {
        super(message);
    }
}
