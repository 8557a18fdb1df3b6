/** What accounts add to the frame of every page. */
@NullMarked
package app.canopy.account.ui.frame;

import org.jspecify.annotations.NullMarked;
