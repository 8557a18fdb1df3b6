/** The user's settings and profile. */
@NullMarked
package app.canopy.account.ui.settings;

import org.jspecify.annotations.NullMarked;
