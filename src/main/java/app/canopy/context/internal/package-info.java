/** The engine. Nothing here or below is API: it is public only so that the packages can reach each other. */
@NullMarked
package app.canopy.context.internal;

import org.jspecify.annotations.NullMarked;
