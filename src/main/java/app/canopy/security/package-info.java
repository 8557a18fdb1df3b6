/** Who may open which page: the filter chain, the login form and the check at each navigation. */
@NullMarked
package app.canopy.security;

import org.jspecify.annotations.NullMarked;
