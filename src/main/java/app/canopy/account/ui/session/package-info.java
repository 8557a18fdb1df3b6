/** The sign-in of a browser, as its session and its tabs hold it. */
@NullMarked
package app.canopy.account.ui.session;

import org.jspecify.annotations.NullMarked;
