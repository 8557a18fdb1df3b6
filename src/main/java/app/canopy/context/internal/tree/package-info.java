/** Finds providers in Vaadin's component tree. Not API. */
@NullMarked
package app.canopy.context.internal.tree;

import org.jspecify.annotations.NullMarked;
