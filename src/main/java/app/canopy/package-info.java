/** Canopy, a self-hosted todo app. */
@NullMarked
package app.canopy;

import org.jspecify.annotations.NullMarked;
