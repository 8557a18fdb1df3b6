/** What tasks add to the frame of every page. */
@NullMarked
package app.canopy.task.ui;

import org.jspecify.annotations.NullMarked;
