/** Undo and Redo, for every action on lists and tasks, from the log of changes. */
@NullMarked
package app.canopy.list.undo;

import org.jspecify.annotations.NullMarked;
