/** Tasks: adding, changing, ticking, arranging, deleting and finding them. */
@NullMarked
package app.canopy.task;

import org.jspecify.annotations.NullMarked;
