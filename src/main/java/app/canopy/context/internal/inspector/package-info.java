/** What the inspector records and shows. Not API. */
@NullMarked
package app.canopy.context.internal.inspector;

import org.jspecify.annotations.NullMarked;
