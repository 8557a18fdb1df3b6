/** The kinds of provider, each a slot on its host. Not API. */
@NullMarked
package app.canopy.context.internal.provider;

import org.jspecify.annotations.NullMarked;
