/** Everything that Canopy changes about Vaadin's push, most of it for browsers that have stalled. */
@NullMarked
package app.canopy.shell.push;

import org.jspecify.annotations.NullMarked;
