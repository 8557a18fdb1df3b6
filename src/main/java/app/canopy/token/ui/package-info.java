/** Personal tokens, in the settings. */
@NullMarked
package app.canopy.token.ui;

import org.jspecify.annotations.NullMarked;
