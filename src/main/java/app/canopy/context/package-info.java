/**
 * React's Context pattern for Vaadin's server-side component tree.
 *
 * <p>A {@link app.canopy.context.Context} is a key. A {@link app.canopy.context.ContextProvider} gives that key a value
 * for every component below it, and those components read, watch or select from the value without anything being
 * passed through the layouts between. {@link app.canopy.context.Provider} adds writable, computed and loaded values, and
 * {@link app.canopy.context.Store} adds reducers.
 *
 * <p><b>Threads.</b> As with the components themselves, everything here is used under the Vaadin session's lock, and
 * every callback runs under it but the two for blocking code, {@link app.canopy.context.Provider.Loader} and
 * {@link app.canopy.context.Context.Save}. From another thread: {@code ui.access(() -> provider.setValue(value))}.
 *
 * <p><b>Null.</b> A context's value is never null; use {@link java.util.Optional} for one that may be absent.
 *
 * <p>The packages below {@code app.canopy.context.internal} are not API.
 */
@NullMarked
package app.canopy.context;

import org.jspecify.annotations.NullMarked;
