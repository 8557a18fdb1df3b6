/** What the readers and the writers must agree on. */
@NullMarked
package app.canopy.transfer.syntax;

import org.jspecify.annotations.NullMarked;
