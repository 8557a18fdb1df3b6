/** What surrounds every page: the provider stack, the main layout, security and the error pages. */
@NullMarked
package app.canopy.shell;

import org.jspecify.annotations.NullMarked;
