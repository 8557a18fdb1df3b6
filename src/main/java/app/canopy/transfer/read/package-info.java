/** Turns a file into tasks: one reader for each format, and the decoding, dates and limits that they share. */
@NullMarked
package app.canopy.transfer.read;

import org.jspecify.annotations.NullMarked;
