/** Values that live in the browser's address. Not API. */
@NullMarked
package app.canopy.context.internal.address;

import org.jspecify.annotations.NullMarked;
