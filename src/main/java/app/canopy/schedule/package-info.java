/** When a task is due and how it repeats. */
@NullMarked
package app.canopy.schedule;

import org.jspecify.annotations.NullMarked;
