/** Small parts that the views of several features share. */
@NullMarked
package app.canopy.ui.widget;

import org.jspecify.annotations.NullMarked;
