/** Short messages that any component can raise. */
@NullMarked
package app.canopy.toast.ui;

import org.jspecify.annotations.NullMarked;
