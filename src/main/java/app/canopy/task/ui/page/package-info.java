/** The pages that show tasks. */
@NullMarked
package app.canopy.task.ui.page;

import org.jspecify.annotations.NullMarked;
