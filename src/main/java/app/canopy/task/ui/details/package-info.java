/** The panel with everything about one task. */
@NullMarked
package app.canopy.task.ui.details;

import org.jspecify.annotations.NullMarked;
