/** The endpoints for lists. */
@NullMarked
package app.canopy.list.api;

import org.jspecify.annotations.NullMarked;
