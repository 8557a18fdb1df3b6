/** What every feature stands on: the database, the change feed, the clock and the settings. */
@NullMarked
package app.canopy.platform;

import org.jspecify.annotations.NullMarked;
