/** The language context, and texts that follow it. */
@NullMarked
package app.canopy.language.ui;

import org.jspecify.annotations.NullMarked;
