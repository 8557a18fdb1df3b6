/** The task contexts and views. */
@NullMarked
package app.canopy.task.ui;

import org.jspecify.annotations.NullMarked;
