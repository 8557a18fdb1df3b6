/** The contexts that describe the user, and the pages for signing in, settings and user administration. */
@NullMarked
package app.canopy.account.ui;

import org.jspecify.annotations.NullMarked;
