/** Reads CSV and TSV files. */
@NullMarked
package app.canopy.transfer.read.table;

import org.jspecify.annotations.NullMarked;
