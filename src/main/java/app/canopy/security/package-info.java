/** Signing in from a browser: the filter chain, the session's user and the check at each navigation. */
@NullMarked
package app.canopy.security;

import org.jspecify.annotations.NullMarked;
