/** The page that runs the context library's patterns beside their source. */
@NullMarked
package app.canopy.examples.ui;

import org.jspecify.annotations.NullMarked;
