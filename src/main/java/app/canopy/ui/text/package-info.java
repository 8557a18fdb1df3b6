/** The language context, and texts that follow it. */
@NullMarked
package app.canopy.ui.text;

import org.jspecify.annotations.NullMarked;
