/** Reads plain lines, Markdown and todo.txt. */
@NullMarked
package app.canopy.transfer.read.text;

import org.jspecify.annotations.NullMarked;
