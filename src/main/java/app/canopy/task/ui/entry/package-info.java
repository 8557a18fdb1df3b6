/** The box in which tasks are typed. */
@NullMarked
package app.canopy.task.ui.entry;

import org.jspecify.annotations.NullMarked;
