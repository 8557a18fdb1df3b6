/** Values that take time. Not API. */
@NullMarked
package app.canopy.context.internal.load;

import org.jspecify.annotations.NullMarked;
