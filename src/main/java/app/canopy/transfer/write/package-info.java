/** One writer for each format that Canopy exports. */
@NullMarked
package app.canopy.transfer.write;

import org.jspecify.annotations.NullMarked;
