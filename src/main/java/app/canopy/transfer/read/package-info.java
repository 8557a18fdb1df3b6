/** What reading a file takes and gives, and the builders and limits that the readers of all formats share. */
@NullMarked
package app.canopy.transfer.read;

import org.jspecify.annotations.NullMarked;
