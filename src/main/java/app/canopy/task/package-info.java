/** Tasks and the lists that hold them. */
@NullMarked
package app.canopy.task;

import org.jspecify.annotations.NullMarked;
