/** The pages that stand in for one which cannot be shown. */
@NullMarked
package app.canopy.shell.error;

import org.jspecify.annotations.NullMarked;
