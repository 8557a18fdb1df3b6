/** The endpoints for imports and exports. */
@NullMarked
package app.canopy.transfer.api;

import org.jspecify.annotations.NullMarked;
