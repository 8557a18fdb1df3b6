/** The rows of a page, and the controls that act on several of them. */
@NullMarked
package app.canopy.task.ui.list;

import org.jspecify.annotations.NullMarked;
