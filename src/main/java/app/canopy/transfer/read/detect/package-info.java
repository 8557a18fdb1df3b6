/** Where reading starts: decodes a file, recognises its format and runs that format's reader. */
@NullMarked
package app.canopy.transfer.read.detect;

import org.jspecify.annotations.NullMarked;
