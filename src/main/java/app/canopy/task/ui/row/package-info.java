/** One task in a row, and the dialogs that a row opens. */
@NullMarked
package app.canopy.task.ui.row;

import org.jspecify.annotations.NullMarked;
