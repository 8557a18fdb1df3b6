/** The admin area. */
@NullMarked
package app.canopy.admin.ui;

import org.jspecify.annotations.NullMarked;
