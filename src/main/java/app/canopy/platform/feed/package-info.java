/** How the listeners in one server hear of committed changes. */
@NullMarked
package app.canopy.platform.feed;

import org.jspecify.annotations.NullMarked;
