/** Changes that consumers make, also ahead of their saving. Not API. */
@NullMarked
package app.canopy.context.internal.write;

import org.jspecify.annotations.NullMarked;
