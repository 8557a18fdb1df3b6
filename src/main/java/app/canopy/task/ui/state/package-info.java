/** The contexts that hold the tasks on screen, and what users do to them. */
@NullMarked
package app.canopy.task.ui.state;

import org.jspecify.annotations.NullMarked;
