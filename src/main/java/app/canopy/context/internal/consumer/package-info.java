/** The ways of following a slot. Not API. */
@NullMarked
package app.canopy.context.internal.consumer;

import org.jspecify.annotations.NullMarked;
