/** The log of changes to lists and their tasks. Live updates, Undo and the feed of changes all read it. */
@NullMarked
package app.canopy.change;

import org.jspecify.annotations.NullMarked;
