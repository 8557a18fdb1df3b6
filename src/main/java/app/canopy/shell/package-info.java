/** The frame of every page: the provider stack, the layouts and the error pages. Features plug in; it names none. */
@NullMarked
package app.canopy.shell;

import org.jspecify.annotations.NullMarked;
