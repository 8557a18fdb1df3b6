/** Reads the JSON exports of Canopy and other programs. */
@NullMarked
package app.canopy.transfer.read.json;

import org.jspecify.annotations.NullMarked;
