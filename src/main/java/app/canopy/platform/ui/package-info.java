/** Small parts that the views of several features share. */
@NullMarked
package app.canopy.platform.ui;

import org.jspecify.annotations.NullMarked;
