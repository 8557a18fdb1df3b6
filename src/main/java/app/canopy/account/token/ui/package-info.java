/** Personal tokens, in the settings. */
@NullMarked
package app.canopy.account.token.ui;

import org.jspecify.annotations.NullMarked;
