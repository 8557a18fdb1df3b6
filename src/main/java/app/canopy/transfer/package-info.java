/** Bringing tasks in from files, and taking them out. */
@NullMarked
package app.canopy.transfer;

import org.jspecify.annotations.NullMarked;
