/** The import wizard and the export page. */
@NullMarked
package app.canopy.transfer.ui;

import org.jspecify.annotations.NullMarked;
