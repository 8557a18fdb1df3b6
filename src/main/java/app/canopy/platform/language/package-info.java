/** The languages that Canopy speaks, and their texts. */
@NullMarked
package app.canopy.platform.language;

import org.jspecify.annotations.NullMarked;
