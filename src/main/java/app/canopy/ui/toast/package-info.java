/** Short messages that any component can raise. */
@NullMarked
package app.canopy.ui.toast;

import org.jspecify.annotations.NullMarked;
