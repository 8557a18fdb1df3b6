/** What every REST endpoint shares: authentication, limits, reading requests and reporting problems. */
@NullMarked
package app.canopy.api;

import org.jspecify.annotations.NullMarked;
